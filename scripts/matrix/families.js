// The rows of the matrix. A name belongs to the first family whose pattern it matches.
export const FAMILIES = {
  hashes: {
    'MD5, MD5-SHA1': /md5/i,
    'MD4, MDC-2, Whirlpool, SHA-0': /md4|mdc2|whirlpool|^(RSA-)?sha(WithRSA.*)?$/i,
    'SHA-3, SHAKE, Keccak': /sha3-|shake|keccak/i,
    BLAKE2: /blake/,
    'SHA-2': /224|256|384|512/,
    'RIPEMD-160': /ripemd|rmd/i,
    SM3: /sm3/i,
    'SHA-1': /sha-?1|ds[as]/i,
  },
  macs: { 'HMAC, CMAC, GMAC, KMAC, Poly1305, SipHash, BLAKE2': /./ },
  ciphers: {
    'AES with HMAC': /^aes.*hmac/,
    'AES key wrap': /aes.*wrap/,
    'AES-GCM': /aes.*gcm$/i,
    'AES-CCM, OCB, SIV, GCM-SIV': /aes.*(ccm|ocb|siv)/i,
    'AES-XTS, CBC-CTS': /aes.*(xts|cts)/,
    'AES-ECB, CBC, CFB, OFB, CTR': /aes/,
    ARIA: /aria/,
    Camellia: /camellia/,
    'ChaCha20, ChaCha20-Poly1305': /chacha/,
    SM4: /sm4/,
    'Triple DES': /ede|des3|3des/i,
    'Blowfish, CAST5, DESX, IDEA, SEED': /^(bf|blowfish|cast|desx|idea|seed)/i,
    DES: /^des/,
    'RC2, RC4': /^rc/,
  },
  curves: {
    'P-256, P-384, P-521, secp256k1': /prime256v1|secp(384r1|521r1|256k1)/,
    Brainpool: /brainpool/,
    'Other prime fields': /^(prime|secp|SM2)|wtls([6-9]|12)$/,
    'Binary fields': /^(c2|sect|wap|Oakley)/,
  },
  groups: { MODP: /modp/ },
  keys: {
    RSA: /^rsa$/,
    'RSA-PSS': /pss/,
    DSA: /^dsa/,
    DH: /^dh/,
    EC: /^p256/,
    'Ed25519, Ed448': /^ed/,
    'X25519, X448': /^x/,
    'ML-DSA': /ml-dsa/,
    'ML-KEM': /ml-kem/,
    'SLH-DSA': /slh/,
  },
};

export const KINDS = {
  hashes: 'Hash',
  macs: 'MAC',
  ciphers: 'Cipher',
  curves: 'Curve',
  groups: 'DH group',
  keys: 'Key type',
};

export function familyOf(kind, name) {
  const found = Object.entries(FAMILIES[kind]).find(([, pattern]) => pattern.test(name));
  if (!found) throw new Error(`"${name}" belongs to no family in scripts/matrix/families.js`);
  return found[0];
}
