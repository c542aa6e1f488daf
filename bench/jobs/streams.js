// One piece of work on a large input, done three ways. Each way gives a digest, or the end of the ciphertext and the tag.
import { Buffer } from 'buffer';
import { encryptStream, hashStream } from 'crypto-anywhere/streams';
import forge from 'node-forge';
import { binaryString, MEBIBYTE, sample } from '../support/jobs.js';

const KEY = sample(32, 2);
const END = 32;

/** The input is `MEBIBYTE`, over and over. */
export const chunksOf = (mebibytes) => Array(mebibytes).fill(MEBIBYTE);

/** Its parts share one stored copy, so its size costs no memory. */
export const blobOf = (mebibytes) => new Blob(Array(mebibytes).fill(new Blob([MEBIBYTE])));

/** Keeps the last bytes of all that it is given. */
function lastBytes() {
  let kept = Buffer.alloc(0);
  return (bytes) => (kept = Buffer.concat([kept, bytes.subarray(-END)]).subarray(-END));
}

/** As node-forge's users read a file. */
async function forEachString(blob, use) {
  for (let at = 0; at < blob.size; at += MEBIBYTE.length) {
    use(binaryString(await blob.slice(at, at + MEBIBYTE.length).arrayBuffer()));
  }
}

const SHA_256 = {
  name: 'SHA-256',
  stream: (source) => hashStream('sha256', source),
  inMemory: (crypto, chunks) =>
    chunks.reduce((hash, chunk) => hash.update(chunk), crypto.createHash('sha256')).digest(),
  async forge(blob) {
    const hash = forge.md.sha256.create();
    await forEachString(blob, (text) => hash.update(text));
    return Buffer.from(hash.digest().getBytes(), 'latin1');
  },
};

function aes(mode, iv) {
  const algorithm = `aes-256-${mode.toLowerCase()}`;
  const withTag = (end, tag) => Buffer.concat(mode === 'GCM' ? [end, tag()] : [end]);
  return {
    name: `AES-256-${mode}`,
    async stream(source) {
      const { readable, authTag } = encryptStream(algorithm, KEY, iv, source);
      const [reader, keep] = [readable.getReader(), lastBytes()];
      let end;
      for (let read; !(read = await reader.read()).done;) end = keep(read.value);
      const tag = await authTag;
      return withTag(end, () => tag);
    },
    inMemory(crypto, chunks) {
      const [cipher, keep] = [crypto.createCipheriv(algorithm, KEY, iv), lastBytes()];
      for (const chunk of chunks) keep(cipher.update(chunk));
      return withTag(keep(cipher.final()), () => cipher.getAuthTag());
    },
    async forge(blob) {
      const [cipher, keep] = [forge.cipher.createCipher(`AES-${mode}`, binaryString(KEY)), lastBytes()];
      const drain = () => keep(Buffer.from(cipher.output.getBytes().slice(-END), 'latin1'));
      cipher.start({ iv: binaryString(iv) });
      await forEachString(blob, (text) => (cipher.update(forge.util.createBuffer(text)), drain()));
      cipher.finish();
      return withTag(drain(), () => Buffer.from(cipher.mode.tag.getBytes(), 'latin1'));
    },
  };
}

export const WORKS = [SHA_256, aes('CTR', sample(16, 3)), aes('CBC', sample(16, 3)), aes('GCM', sample(12, 4))];
