import { longestPause } from '../support/pause.js';

async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The longest time for which a timer could not run, from the call of `start(crypto, callback)` to its callback. */
const pauseProbe = (name, start) => ({
  name: `Longest pause: ${name}`,
  limit: 50,
  async measure(importLibrary) {
    const crypto = await importLibrary();
    return longestPause(
      () => new Promise((resolve, reject) => start(crypto, (error) => (error ? reject(error) : resolve()))),
    );
  },
});

const ARGON2 = {
  message: 'password',
  nonce: 'sixteen byte salt',
  parallelism: 4,
  tagLength: 32,
  memory: 65536,
  passes: 3,
};

export default {
  title: "Time on the page's thread, in a fresh page",
  probes: [
    { name: 'Import of the whole main entry', limit: 20, runs: 5, measure: millisecondsOf },
    {
      name: 'First SHA-256',
      limit: 10,
      runs: 5,
      async measure(importLibrary) {
        const { createHash } = await importLibrary();
        return millisecondsOf(() => createHash('sha256').update('abc').digest('hex'));
      },
    },
    {
      // Every library pays this for a cipher's result, so it caps the ratio of those rows.
      name: 'Filling a fresh 1 MiB array',
      async measure() {
        const times = [];
        while (times.length < 101) times.push(await millisecondsOf(() => new Uint8Array(1 << 20).fill(1)));
        return times.sort((a, b) => a - b)[50];
      },
    },
    pauseProbe('PBKDF2-SHA-512', (crypto, done) => crypto.pbkdf2('password', 'salt', 600_000, 64, 'sha512', done)),
    // WebCrypto lacks this hash, so the work stays on the page's thread.
    pauseProbe('PBKDF2-SHA-224', (crypto, done) => crypto.pbkdf2('password', 'salt', 600_000, 28, 'sha224', done)),
    pauseProbe('scrypt, 128 MiB', (crypto, done) =>
      crypto.scrypt('password', 'salt', 32, { N: 2 ** 17, maxmem: 2 ** 28 }, done),
    ),
    pauseProbe('Argon2id, 64 MiB', (crypto, done) => crypto.argon2('argon2id', ARGON2, done)),
    pauseProbe('RSA-2048 key', (crypto, done) => crypto.generateKeyPair('rsa', { modulusLength: 2048 }, done)),
    pauseProbe('DSA-2048 key', (crypto, done) => crypto.generateKeyPair('dsa', { modulusLength: 2048 }, done)),
    pauseProbe('P-256 key', (crypto, done) => crypto.generateKeyPair('ec', { namedCurve: 'P-256' }, done)),
    pauseProbe('2048-bit prime', (crypto, done) => crypto.generatePrime(2048, done)),
  ],
};
