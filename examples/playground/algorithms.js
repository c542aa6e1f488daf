export const HASHES = ['sha256', 'sha512', 'sha384', 'sha1', 'md5', 'sha3-256', 'blake2b512', 'ripemd160'];

export const CIPHERS = [
  ...['aes-256-gcm', 'chacha20-poly1305', 'aes-256-ctr', 'aes-256-cbc'],
  ...['aes-128-gcm', 'aes-128-ctr', 'aes-128-cbc'],
];

export const BENCHMARKED = [...['md5', 'sha1', 'sha256', 'sha512', 'sha3-256'], ...CIPHERS.slice(0, 4)];

export const hasTag = (cipher) => /gcm|poly1305/.test(cipher);
