// The default export, which is also what `require()` gives. A bundle that uses only named imports leaves it out.
import { platformCrypto, platformSubtle } from '../primitives/platform.js';
import * as api from './api/index.js';
import { getFips, setFips } from './platform/openssl.js';
import { MODERN } from './support/dialect.js';
import { createModuleObject, type ModuleObject } from './support/module-object.js';

const NODE_26_ORDER = `
  argon2 argon2Sync checkPrime checkPrimeSync createCipheriv createDecipheriv createDiffieHellman
  createDiffieHellmanGroup createECDH createHash createHmac createMac createPrivateKey createPublicKey createSecretKey
  createSign createVerify diffieHellman generatePrime generatePrimeSync getCiphers getCipherInfo getCurves
  getDiffieHellman getHashes getMacs hkdf hkdfSync parsePKCS12 pbkdf2 pbkdf2Sync generateKeyPair generateKeyPairSync
  generateKey generateKeySync privateDecrypt privateEncrypt publicDecrypt publicEncrypt randomBytes randomFill
  randomFillSync randomInt randomUUID randomUUIDv7 scrypt scryptSync sign setEngine timingSafeEqual getFips setFips
  verify hash encapsulate decapsulate Certificate Cipheriv Decipheriv DiffieHellman DiffieHellmanGroup ECDH Hash Hmac
  KeyObject Sign Verify X509Certificate secureHeapUsed fips constants webcrypto subtle getRandomValues prng
  pseudoRandomBytes rng`;

/** Follows the property of the default export, which is the one to assign to. */
export let DEFAULT_ENCODING: string = 'buffer';

const defineModule = (): ModuleObject<typeof api> =>
  createModuleObject(api, {
    order: NODE_26_ORDER,
    hidden: 'fips prng pseudoRandomBytes rng DEFAULT_ENCODING',
    accessors: {
      fips: { get: getFips, set: setFips },
      webcrypto: { get: platformCrypto },
      subtle: { get: platformSubtle },
      DEFAULT_ENCODING: {
        get: () => MODERN.defaultEncoding,
        set(encoding: string) {
          DEFAULT_ENCODING = MODERN.defaultEncoding = encoding;
        },
      },
    },
  });

export default /* @__PURE__ */ defineModule();
