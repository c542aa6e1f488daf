import { createCipheriv, createCredentials, createHash, createHmac, createSign } from 'crypto-anywhere';
import forge from 'crypto-anywhere/forge';
import roots from 'crypto-anywhere/roots';

/** Mozilla's roots, over and over, in one file. */
const bundleRow = (name, read) => ({
  name: `Certificates: ${name}`,
  sizes: [150, 1500],
  prepare(count) {
    const bundle = Array.from({ length: count }, (_, i) => roots[i % roots.length]).join('\n');
    return () => read(bundle);
  },
});

/** The object is left open, so that whatever it has gathered counts as memory. */
const updatesRow = (name, create) => ({
  name: `One-byte updates: ${name}`,
  sizes: [1_000_000, 10_000_000],
  prepare: (count) => () => {
    const [stream, byte] = [create(), new Uint8Array(1)];
    for (let i = 0; i < count; i++) stream.update(byte);
    return stream;
  },
});

const zeros = (length) => new Uint8Array(length);

export default {
  title: 'Ten times the input: processor time and memory held',
  scalings: [
    bundleRow('createCredentials', (ca) => createCredentials({ ca })),
    bundleRow('TLS caStore', (bundle) => forge.tls.createConnection({ server: true, caStore: [bundle] })),
    updatesRow('SHA-256', () => createHash('sha256')),
    updatesRow('HMAC', () => createHmac('sha256', 'key')),
    updatesRow('AES-CBC', () => createCipheriv('aes-128-cbc', zeros(16), zeros(16))),
    updatesRow('AES-GCM', () => createCipheriv('aes-128-gcm', zeros(16), zeros(12))),
    updatesRow('Sign', () => createSign('sha256')),
  ],
};
