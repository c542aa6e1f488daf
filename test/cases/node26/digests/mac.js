import { KEYS } from '../../../fixtures/keys.js';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

/** A key length and options that work. */
const MACS = {
  hmac: [20, { digest: 'sha256' }],
  cmac: [16, { cipher: 'aes-128-cbc' }],
  gmac: [32, { cipher: 'aes-256-gcm', iv: bytes(12) }],
  kmac128: [32],
  'KMAC-256': [32],
  blake2bmac: [32],
  blake2smac: [32],
  poly1305: [32],
  siphash: [16],
};
const NAMES = Object.keys(MACS);
const LENGTHS = [0, 1, 3, 4, 8, 9, 15, 16, 17, 32, 33, 64, 65, 128, 129, 163, 512, 513];
const OIDS = ['1.0.9797.3.4', '2.16.840.1.101.3.4.2.19', '2.16.840.1.101.3.4.2.20', '1.3.6.1.4.1.1722.12.2.1'];
const MESSAGE = bytes(300, 1);

/** Ciphers that we have and Node 26 lacks. */
const isRetired = (cipher) => /^(rc[24]|des(-(cbc|ecb|cfb|ofb).*)?$)/.test(cipher);

const start = (crypto, name, options, key = bytes(MACS[name][0])) =>
  crypto.createMac(name, key, { ...MACS[name][1], ...options });
const tag = (...args) =>
  start(...args)
    .update('message')
    .final();

export default {
  getMacs: (crypto) => crypto.getMacs(),
  'every name, with no options': (crypto) =>
    tryEach([...crypto.getMacs(), ...OIDS, 'GMAC', 'none', 'hmac\0'], (name) =>
      crypto.createMac(name, bytes(16)).final(),
    ),
  ...each('every length to 300', NAMES, (crypto, name) =>
    Array.from({ length: 301 }, (_, n) => start(crypto, name).update(MESSAGE.subarray(0, n)).final('hex')).join(),
  ),
  ...each('key lengths', NAMES, (crypto, name) => tryEach(LENGTHS, (n) => tag(crypto, name, {}, bytes(n)))),
  ...each('outputLength', NAMES, (crypto, name) =>
    tryEach([...LENGTHS, 2 ** 21], (outputLength) => tag(crypto, name, { outputLength })),
  ),
  ...each('customization', ['kmac128', 'KMAC-256', 'blake2bmac', 'blake2smac'], (crypto, name) =>
    tryEach(LENGTHS, (n) => tag(crypto, name, { customization: bytes(n, 2) })),
  ),
  ...each('salt', ['blake2bmac', 'blake2smac'], (crypto, name) =>
    tryEach(LENGTHS, (n) => tag(crypto, name, { salt: bytes(n, 2), customization: bytes(5) })),
  ),
  iv: (crypto) => tryEach(LENGTHS, (n) => tag(crypto, 'gmac', { iv: bytes(n, 2) })),
  ...each('options of other MACs', NAMES, (crypto, name) =>
    tryEach(
      [{ digest: 'md5' }, { cipher: 'aes128' }, { iv: bytes(8) }, { customization: bytes(8) }, { salt: bytes(8) }],
      (options) => tag(crypto, name, options),
    ),
  ),
  'every digest': (crypto) =>
    tryEach([...crypto.getHashes(), 'md4', 'none', 'dss1', '1.3.14.3.2.26'], (digest) =>
      tag(crypto, 'hmac', { digest }),
    ),
  ...each('every cipher', ['cmac', 'gmac'], (crypto, name) => {
    const ciphers = crypto.getCiphers().filter((cipher) => !isRetired(cipher));
    const run = (cipher) => tag(crypto, name, { cipher }, bytes(crypto.getCipherInfo(cipher)?.keyLength ?? 16));
    const outcomes = [...ciphers, 'none'].map((cipher) => [cipher, attempt(() => run(cipher))]);
    return Object.fromEntries(outcomes.map(([cipher, outcome]) => [cipher, outcome.thrown?.code ?? outcome]));
  }),
  'kinds of key': (crypto) => {
    const { buffer } = new Uint8Array(bytes(24));
    const objects = [crypto.createSecretKey(bytes(24)), crypto.createPublicKey(KEYS.ed25519.publicKey)];
    return tryEach([buffer, new DataView(buffer, 3, 9), ...objects], (key) => tag(crypto, 'kmac128', {}, key));
  },
  ...each('inputs may change after the call', NAMES, (crypto, name) => {
    const [key, iv] = [bytes(MACS[name][0]), name === 'gmac' ? bytes(12) : undefined];
    const mac = start(crypto, name, { iv }, key);
    key.fill(0);
    iv?.fill(0);
    return mac.update('message').final();
  }),

  ...eachArgument('createMac', { algorithm: 'blake2smac', key: bytes(8), options: {} }, (crypto, ...args) =>
    crypto.createMac(...args).final(),
  ),
  ...each(
    'option of any type',
    {
      digest: ['hmac', 'digest'],
      cipher: ['cmac', 'cipher'],
      iv: ['gmac', 'iv'],
      salt: ['blake2smac', 'salt'],
      customization: ['kmac128', 'customization'],
      outputLength: ['kmac128', 'outputLength'],
    },
    (crypto, [name, option]) => withAnyType((value) => tag(crypto, name, { [option]: value })),
  ),
  ...eachArgument('update', { data: 'é', encoding: 'latin1' }, (crypto, ...args) =>
    start(crypto, 'siphash')
      .update(...args)
      .final(),
  ),
  ...eachArgument('final', { encoding: 'hex' }, (crypto, encoding) => start(crypto, 'siphash').final(encoding)),
  'names of encodings': (crypto) =>
    tryEach(['buffer', 'BUFFER', 'HEX', 'ucs2'], (name) => [
      attempt(() => start(crypto, 'siphash').update('abc', name).final()),
      attempt(() => start(crypto, 'siphash').final(name)),
    ]),
  'out of order': (crypto) => {
    const mac = start(crypto, 'siphash');
    return [() => mac.final('none'), () => mac.final(), () => mac.final('none'), () => mac.update(7)].map(attempt);
  },
};
