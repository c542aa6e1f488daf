import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { scrypt } from '@noble/hashes/scrypt.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { sha3_256 } from '@noble/hashes/sha3.js';
import * as asmcrypto from 'asmcrypto.js';
import * as hashWasm from 'hash-wasm';
import forge from 'node-forge';
import { binaryString, MEBIBYTE, nodeApiJob, sample, withSodium } from '../support/jobs.js';

const SHORT = sample(64);
const KEY = sample(32, 2);
const PASSWORD = sample(16, 3);
const SALT = sample(16, 4);
const ROUNDS = 20_000;

/** How each peer spells a hash; a peer that lacks it is left out. */
const HASHES = {
  md5: { noble: md5, wasm: hashWasm.createMD5 },
  sha1: { noble: sha1, wasm: hashWasm.createSHA1, asm: asmcrypto.Sha1 },
  sha256: { noble: sha256, wasm: hashWasm.createSHA256, asm: asmcrypto.Sha256, sodium: 'crypto_hash_sha256' },
  sha512: { noble: sha512, wasm: hashWasm.createSHA512, asm: asmcrypto.Sha512, sodium: 'crypto_hash_sha512' },
  'sha3-256': {
    noble: sha3_256,
    wasm: () => hashWasm.createSHA3(256),
    sodium: 'crypto_hash_sha3256',
    browserify: false,
  },
};

// Objects that can be reset are made once. hash-wasm's are made by a promise, and are synchronous from then on.
const reuseHashWasm = (hasher, data) => () => hasher.init().update(data).digest('binary');
const reuseAsmcrypto = (hasher, data) => () => hasher.reset().process(data).finish().result;

function reuseForge(hasher, data, ...startArguments) {
  const text = binaryString(data);
  return () => {
    hasher.start(...startArguments);
    hasher.update(text);
    return hasher.digest().getBytes();
  };
}

function hashJob(name, algorithm, data) {
  const { noble, wasm, asm, sodium, browserify } = HASHES[algorithm];
  return nodeApiJob({
    name,
    prepare: (crypto) => () => crypto.createHash(algorithm).update(data).digest(),
    browserify,
    peers: {
      noble: () => () => noble(data),
      'hash-wasm': async () => reuseHashWasm(await wasm(), data),
      ...(sodium && { libsodium: withSodium((library) => () => library[sodium](data)) }),
      ...(asm && { asmcrypto: () => reuseAsmcrypto(new asm(), data) }),
      ...(forge.md[algorithm] && { 'node-forge': () => reuseForge(forge.md[algorithm].create(), data) }),
    },
  });
}

function asmcryptoHmac() {
  const mac = new asmcrypto.HmacSha256(KEY);
  return () => {
    mac.result = null; // Its reset() leaves this set, and would then refuse more data.
    return mac.reset().process(SHORT).finish().result;
  };
}

function forgeHmac() {
  const mac = forge.hmac.create();
  mac.start('sha256', binaryString(KEY));
  return reuseForge(mac, SHORT, null, null);
}

// hash-wasm has PBKDF2 and scrypt only as promises.
function pbkdf2Job(name, algorithm, asmPbkdf2) {
  const { noble } = HASHES[algorithm];
  const size = noble.outputLen;
  const [password, salt] = [binaryString(PASSWORD), binaryString(SALT)];
  return nodeApiJob({
    name,
    prepare: (crypto) => () => crypto.pbkdf2Sync(PASSWORD, SALT, ROUNDS, size, algorithm),
    peers: {
      noble: () => () => pbkdf2(noble, PASSWORD, SALT, { c: ROUNDS, dkLen: size }),
      asmcrypto: () => () => asmPbkdf2(PASSWORD, SALT, ROUNDS, size),
      'node-forge': () => () => forge.pkcs5.pbkdf2(password, salt, ROUNDS, size, algorithm),
    },
  });
}

export const hashJobs = [
  hashJob('MD5, 1 MiB', 'md5', MEBIBYTE),
  hashJob('SHA-1, 1 MiB', 'sha1', MEBIBYTE),
  hashJob('SHA-256, 1 MiB', 'sha256', MEBIBYTE),
  hashJob('SHA-512, 1 MiB', 'sha512', MEBIBYTE),
  hashJob('SHA3-256, 1 MiB', 'sha3-256', MEBIBYTE),
  hashJob('SHA-256, 64 bytes', 'sha256', SHORT),
  nodeApiJob({
    name: 'HMAC-SHA-256, 64 bytes',
    prepare: (crypto) => () => crypto.createHmac('sha256', KEY).update(SHORT).digest(),
    peers: {
      noble: () => () => hmac(sha256, KEY, SHORT),
      'hash-wasm': async () => reuseHashWasm(await hashWasm.createHMAC(hashWasm.createSHA256(), KEY), SHORT),
      libsodium: withSodium((sodium) => () => sodium.crypto_auth_hmacsha256(SHORT, KEY)),
      asmcrypto: asmcryptoHmac,
      'node-forge': forgeHmac,
    },
  }),
];

export const derivationJobs = [
  pbkdf2Job('PBKDF2-SHA-256, 20,000 rounds', 'sha256', asmcrypto.Pbkdf2HmacSha256),
  pbkdf2Job('PBKDF2-SHA-512, 20,000 rounds', 'sha512', asmcrypto.Pbkdf2HmacSha512),
  nodeApiJob({
    name: 'scrypt, N = 2^14, r = 8',
    prepare: (crypto) => () => crypto.scryptSync(PASSWORD, SALT, 32, { N: 16384, r: 8, p: 1 }),
    browserify: false,
    peers: {
      noble: () => () => scrypt(PASSWORD, SALT, { N: 16384, r: 8, p: 1, dkLen: 32 }),
      libsodium: withSodium(
        (sodium) => () => sodium.crypto_pwhash_scryptsalsa208sha256_ll(PASSWORD, SALT, 16384, 8, 1, 32),
      ),
    },
  }),
];
