// The default export, which is also what `require()` gives.
import { createModuleObject, type ModuleObject } from '../node/support/module-object.js';
import * as api from './api.js';
import { NODE_4 } from './support/dialect.js';

const NODE_4_ORDER = `
  DEFAULT_ENCODING _toBuf Hash createHash Hmac createHmac Cipher createCipher Cipheriv createCipheriv Decipher
  createDecipher Decipheriv createDecipheriv Sign createSign Verify createVerify publicEncrypt publicDecrypt
  privateEncrypt privateDecrypt DiffieHellman createDiffieHellman getDiffieHellman createDiffieHellmanGroup
  DiffieHellmanGroup createECDH pbkdf2 pbkdf2Sync Certificate setEngine pseudoRandomBytes randomBytes prng rng
  getCiphers getHashes getCurves createCredentials Credentials`;

/** Follows the property of the default export, which is the one to assign to. */
export let DEFAULT_ENCODING: string = 'buffer';

const defineModule = (): ModuleObject<typeof api> =>
  createModuleObject(api, {
    order: NODE_4_ORDER,
    hidden: 'bytesToKey watchMigration',
    accessors: {
      DEFAULT_ENCODING: {
        get: () => NODE_4.defaultEncoding,
        set(encoding: string) {
          DEFAULT_ENCODING = NODE_4.defaultEncoding = encoding;
        },
      },
    },
  });

export default /* @__PURE__ */ defineModule();
