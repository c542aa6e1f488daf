// For the cases that Node 4 records.
import { Buffer } from 'buffer';
import { attempt } from './outcome.js';
import { ANY_TYPE } from './samples.js';

/** Has characters of ASCII, of 0x80 to 0xFF and above 0xFF, so binary and UTF-8 differ and binary loses bits. */
export const TEXT = 'naïve ÿ\u0080 Łódź € 😀';

export const binary = (data) => Buffer.from(data).toString('binary');

/** `attempt`, after emptying OpenSSL's queue of errors: Node 4 would report an older error in place of the new one. */
export function tried(crypto, action) {
  attempt(() => crypto.createDiffieHellman(Buffer.from([23])).computeSecret(Buffer.from([0])));
  return attempt(action);
}

/** Takes `tried` through a list of actions, or through a list of values for one action. */
export const triedEach = (crypto, items, action = (item) => item()) =>
  items.map((item) => tried(crypto, () => action(item)));

/** Errors that print a function or a symbol are worded by the engine, and Node 4 aborts on some symbols. */
const ENGINE_WORDED = ['function', 'symbol'];
const TYPES = { ...ANY_TYPE, Uint8Array: new Uint8Array([1, 2, 3]), Uint16Array: new Uint16Array(2) };

/** One case per argument, which tries a value of each type in its place. `except` maps names to types left out. */
export function eachArgument(title, good, call, except = {}) {
  const cases = {};
  const names = Object.keys(good);
  names.forEach((varied) => {
    const skipped = ENGINE_WORDED.concat(except[varied] || []);
    cases[`${title}: ${varied} of any type`] = (crypto) => {
      const outcomes = {};
      for (const type of Object.keys(TYPES).filter((name) => skipped.indexOf(name) < 0)) {
        const values = names.map((name) => (name === varied ? TYPES[type] : good[name]));
        outcomes[type] = tried(crypto, () => call(crypto, ...values));
      }
      return outcomes;
    };
  });
  return cases;
}

const words = (text) => text.trim().split(/\s+/);

export const HASH_NAMES = words(`
  DSA DSA-SHA DSA-SHA1 DSA-SHA1-old RSA-MD4 RSA-MD5 RSA-MDC2 RSA-RIPEMD160 RSA-SHA RSA-SHA1 RSA-SHA1-2 RSA-SHA224
  RSA-SHA256 RSA-SHA384 RSA-SHA512 dsaEncryption dsaWithSHA dsaWithSHA1 dss1 ecdsa-with-SHA1 md4
  md4WithRSAEncryption md5 md5WithRSAEncryption mdc2 mdc2WithRSA ripemd ripemd160 ripemd160WithRSA rmd160 sha sha1
  sha1WithRSAEncryption sha224 sha224WithRSAEncryption sha256 sha256WithRSAEncryption sha384
  sha384WithRSAEncryption sha512 sha512WithRSAEncryption shaWithRSAEncryption ssl2-md5 ssl3-md5 ssl3-sha1 whirlpool`);

export const CIPHER_NAMES = words(`
  CAST-cbc aes-128-cbc aes-128-cbc-hmac-sha1 aes-128-cbc-hmac-sha256 aes-128-ccm aes-128-cfb aes-128-cfb1
  aes-128-cfb8 aes-128-ctr aes-128-ecb aes-128-gcm aes-128-ofb aes-128-xts aes-192-cbc aes-192-ccm aes-192-cfb
  aes-192-cfb1 aes-192-cfb8 aes-192-ctr aes-192-ecb aes-192-gcm aes-192-ofb aes-256-cbc aes-256-cbc-hmac-sha1
  aes-256-cbc-hmac-sha256 aes-256-ccm aes-256-cfb aes-256-cfb1 aes-256-cfb8 aes-256-ctr aes-256-ecb aes-256-gcm
  aes-256-ofb aes-256-xts aes128 aes192 aes256 bf bf-cbc bf-cfb bf-ecb bf-ofb blowfish camellia-128-cbc
  camellia-128-cfb camellia-128-cfb1 camellia-128-cfb8 camellia-128-ecb camellia-128-ofb camellia-192-cbc
  camellia-192-cfb camellia-192-cfb1 camellia-192-cfb8 camellia-192-ecb camellia-192-ofb camellia-256-cbc
  camellia-256-cfb camellia-256-cfb1 camellia-256-cfb8 camellia-256-ecb camellia-256-ofb camellia128 camellia192
  camellia256 cast cast-cbc cast5-cbc cast5-cfb cast5-ecb cast5-ofb des des-cbc des-cfb des-cfb1 des-cfb8 des-ecb
  des-ede des-ede-cbc des-ede-cfb des-ede-ofb des-ede3 des-ede3-cbc des-ede3-cfb des-ede3-cfb1 des-ede3-cfb8
  des-ede3-ofb des-ofb des3 desx desx-cbc id-aes128-CCM id-aes128-GCM id-aes128-wrap id-aes192-CCM id-aes192-GCM
  id-aes192-wrap id-aes256-CCM id-aes256-GCM id-aes256-wrap id-smime-alg-CMS3DESwrap idea idea-cbc idea-cfb
  idea-ecb idea-ofb rc2 rc2-40-cbc rc2-64-cbc rc2-cbc rc2-cfb rc2-ecb rc2-ofb rc4 rc4-40 rc4-hmac-md5 seed seed-cbc
  seed-cfb seed-ecb seed-ofb`);

/** Spellings of encodings, real and not. Node 4 has neither 'latin1' nor 'base64url'. */
export const ENCODINGS = words(
  'buffer binary hex base64 utf8 utf-8 ascii ucs2 utf16le HEX Binary BUFFER latin1 base64url none',
);
