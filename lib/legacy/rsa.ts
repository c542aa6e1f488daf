// publicEncrypt(), privateDecrypt(), privateEncrypt() and publicDecrypt().
import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { translating } from '../node/support/faults.js';
import { Fault } from '../primitives/fault.js';
import { SHA1 } from '../primitives/hash/sha1.js';
import type { PublicKey, RsaPrivateKey, RsaPublicKey } from '../primitives/keys.js';
import { blockSize, rsaPrivate, rsaPublic } from '../primitives/rsa/core.js';
import { decryptOaep, encryptOaep } from '../primitives/rsa/oaep.js';
import { decryptPkcs1OrThrow, encryptPkcs1 } from '../primitives/rsa/pkcs1-encryption.js';
import { recoverPkcs1, signPkcs1 } from '../primitives/rsa/pkcs1-signature.js';
import { signPss } from '../primitives/rsa/pss.js';
import { decryptSslv23, encryptSslv23, recoverBareX931, signBareX931 } from './algorithms/rsa-paddings.js';
import { keyError, readAnyKey, readPrivateKey, unpackKey } from './keys.js';
import { note } from './migration/watch.js';
import { faultError, openssl, type Reasons } from './support/errors.js';
import { expose } from './support/expose.js';
import { requireBuffer } from './support/text.js';
import type { RsaFunction } from './types.js';

/** The values of `constants.RSA_…_PADDING`. */
const PKCS1 = 1;
const SSLV23 = 2;
const NONE = 3;
const OAEP = 4;
const X931 = 5;
const PSS = 6;

const OAEP_PARAMETERS = { hash: SHA1, mgf1Hash: SHA1 };

type Transform<Key> = (key: Key, data: Uint8Array) => Uint8Array;

interface Operation<Key> {
  readonly label: string;
  /** The start of the numbers of its errors, and the name in them. */
  readonly source: readonly [id: string, name: string];
  readonly read: (pem: Uint8Array, passphrase: unknown) => PublicKey;
  readonly wrongKey: string;
  /** OAEP is the default where it is offered, and PKCS #1 v1.5 elsewhere. */
  readonly paddings: Readonly<Record<number, Transform<Key> | undefined>>;
}

/** By padding: which function finds that the data is too long for it. PKCS #1 v1.5 has one for each direction. */
const PADDERS: Record<number, string> = {
  [PKCS1]: '0406D06E RSA_padding_add_PKCS1_type_2',
  [SSLV23]: '0406E06E RSA_padding_add_SSLv23',
  [NONE]: '0406B06E RSA_padding_add_none',
  [OAEP]: '040A006E RSA_padding_add_PKCS1_OAEP_mgf1',
  [X931]: '0407F06E RSA_padding_add_X931',
};

const reasonsFor = ([id, name]: readonly [string, string], padding: number): Reasons => ({
  'rsa-data-too-large': `${PADDERS[padding]}:data too large for key size`,
  'rsa-payload-too-large': '0406C06E RSA_padding_add_PKCS1_type_1:data too large for key size',
  'rsa-data-too-small': '0406B07A RSA_padding_add_none:data too small for key size',
  'rsa-block-too-long': `${id}06C ${name}:data greater than mod len`,
  'rsa-block-too-large': `${id}084 ${name}:data too large for modulus`,
  'rsa-modulus-too-large': `${id}069 ${name}:modulus too large`,
  'rsa-bad-exponent': `${id}065 ${name}:bad e value`,
  'rsa-bad-first-byte': '0407006A RSA_padding_check_PKCS1_type_1:block type is not 01',
  'rsa-bad-block-type': '0407006A RSA_padding_check_PKCS1_type_1:block type is not 01',
  'rsa-endless-filler': '04070071 RSA_padding_check_PKCS1_type_1:null before block missing',
  'rsa-bad-filler': '04070066 RSA_padding_check_PKCS1_type_1:bad fixed header decrypt',
  'rsa-short-filler': '04070067 RSA_padding_check_PKCS1_type_1:bad pad byte count',
  'rsa-bad-pkcs1': '0407109F RSA_padding_check_PKCS1_type_2:pkcs decoding error',
  'rsa-bad-oaep': '040A1079 RSA_padding_check_PKCS1_OAEP_mgf1:oaep decoding error',
  'digest-length': '0408E08F PKEY_RSA_SIGN:invalid digest length',
  'padding-unknown': `${id}076 ${name}:unknown padding type`,
  'sslv23-empty': '0407206F RSA_padding_check_SSLv23:data too small',
  'sslv23-block-type': '0407206B RSA_padding_check_SSLv23:block type is not 02',
  'sslv23-filler': '04072071 RSA_padding_check_SSLv23:null before block missing',
  'sslv23-rollback': '04072073 RSA_padding_check_SSLv23:sslv3 rollback attack',
  'x931-header': '04080089 RSA_padding_check_X931:invalid header',
  'x931-filler': '0408008A RSA_padding_check_X931:invalid padding',
  'x931-trailer': '0408008B RSA_padding_check_X931:invalid trailer',
});

const wholeBlock =
  <Key extends RsaPublicKey>(transform: Transform<Key>): Transform<Key> =>
  (key, data) => {
    const excess = data.length - blockSize(key);
    if (excess)
      throw new Fault(`rsa-data-too-${excess > 0 ? 'large' : 'small'}`, "Unpadded data must have the key's size");
    return transform(key, data);
  };

function unknownPadding(): never {
  throw new Fault('padding-unknown', 'This padding is for the other pair of functions');
}

/** When it decrypts, OpenSSL first finds data that is out of range. */
function unknownAfterRange(key: RsaPublicKey, data: Uint8Array): never {
  rsaPublic(key, data);
  unknownPadding();
}

/** The data stands for a digest of SHA-1, and the salt is as long as fits. */
function signAsDigest(key: RsaPrivateKey, data: Uint8Array): Uint8Array {
  if (data.length !== SHA1.size) throw new Fault('digest-length', 'With PSS the data must have 20 bytes');
  return signPss(key, { hash: SHA1 }, data);
}

function defineOperation<Key>({ label, source, read, wrongKey, paddings }: Operation<Key>): RsaFunction {
  function run(argument: unknown, buffer: unknown): Buffer {
    const { pem, passphrase, padding: given } = unpackKey(argument);
    const data = requireBuffer(buffer);
    const padding = given ? Number(given) >>> 0 : paddings[OAEP] ? OAEP : PKCS1;
    const key = translating(
      (fault) => keyError(fault, pem),
      () => read(pem, passphrase),
    );
    if (key.type !== 'rsa') {
      // DSA and ECDSA get as far as the choice of a padding, which fails without a reason.
      const signs = label === 'privateEncrypt' && key.type !== 'dh';
      throw signs
        ? new Error('error:00000000:lib(0):func(0):reason(0)')
        : openssl(`${wrongKey}:operation not supported for this keytype`);
    }
    const transform = paddings[padding];
    if (!transform) throw openssl('0408F090 PKEY_RSA_CTRL:illegal or unsupported padding mode');
    if (padding === SSLV23)
      note('retired-algorithm', 'padding', 'pass RSA_PKCS1_PADDING, which reads the same ciphertexts');
    if (padding === X931)
      note('retired-algorithm', 'padding', 'pass RSA_NO_PADDING, and apply the padding of X9.31 yourself');
    return adoptAsBuffer(
      translating(
        (fault) => faultError(reasonsFor(source, padding), fault),
        () => transform(key as Key, data),
      ),
    );
  }
  return expose(label, run, '');
}

export const definePublicEncrypt = (): RsaFunction =>
  defineOperation<RsaPublicKey>({
    label: 'publicEncrypt',
    source: ['04068', 'RSA_EAY_PUBLIC_ENCRYPT'],
    read: readAnyKey,
    wrongKey: '0608B096 EVP_PKEY_encrypt_init',
    paddings: {
      [PKCS1]: encryptPkcs1,
      [SSLV23]: encryptSslv23,
      [NONE]: wholeBlock(rsaPublic),
      [OAEP]: (key, data) => encryptOaep(key, OAEP_PARAMETERS, data),
      [X931]: unknownPadding,
    },
  });

export const definePrivateDecrypt = (): RsaFunction =>
  defineOperation<RsaPrivateKey>({
    label: 'privateDecrypt',
    source: ['04065', 'RSA_EAY_PRIVATE_DECRYPT'],
    read: readPrivateKey,
    wrongKey: '0608A096 EVP_PKEY_decrypt_init',
    paddings: {
      [PKCS1]: decryptPkcs1OrThrow,
      [SSLV23]: decryptSslv23,
      [NONE]: rsaPrivate,
      [OAEP]: (key, data) => decryptOaep(key, OAEP_PARAMETERS, data),
      [X931]: unknownAfterRange,
    },
  });

export const definePrivateEncrypt = (): RsaFunction =>
  defineOperation<RsaPrivateKey>({
    label: 'privateEncrypt',
    source: ['04066', 'RSA_EAY_PRIVATE_ENCRYPT'],
    read: readPrivateKey,
    wrongKey: '0608D096 EVP_PKEY_sign_init',
    paddings: {
      [PKCS1]: signPkcs1,
      [SSLV23]: unknownPadding,
      [NONE]: wholeBlock(rsaPrivate),
      [X931]: signBareX931,
      [PSS]: signAsDigest,
    },
  });

export const definePublicDecrypt = (): RsaFunction =>
  defineOperation<RsaPublicKey>({
    label: 'publicDecrypt',
    source: ['04067', 'RSA_EAY_PUBLIC_DECRYPT'],
    read: readAnyKey,
    wrongKey: '06091096 EVP_PKEY_verify_recover_init',
    paddings: { [PKCS1]: recoverPkcs1, [SSLV23]: unknownAfterRange, [NONE]: rsaPublic, [X931]: recoverBareX931 },
  });
