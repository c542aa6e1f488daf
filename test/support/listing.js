// What a `crypto` module offers, by kind. `npm run record` stores it for the real Nodes. It must also run on Node 4.
import { KEYS } from '../fixtures/keys.js';

const GROUPS = [1, 2, 5, 14, 15, 16, 17, 18].map((number) => `modp${number}`);
export const KEY_TYPES = Object.keys(KEYS).filter((name) =>
  /^(rsa|rsa-pss|dsa|dh|p256|ed.*|x.*|ml-.*|slh-.*)$/.test(name),
);

export function succeeds(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Before `createPrivateKey`, signing was the way to have a key read. */
function readsKey(crypto, { privateKey }) {
  return succeeds(() =>
    crypto.createPrivateKey ? crypto.createPrivateKey(privateKey) : signsWithAnyName(crypto, privateKey),
  );
}

function signsWithAnyName(crypto, key) {
  const signs = (name) => succeeds(() => crypto.createSign(name).update('').sign(key));
  if (!['RSA-SHA256', 'sha256', 'DSA-SHA1'].some(signs)) throw new Error('unreadable');
}

export function listOffer(crypto) {
  const listed = (name) => (crypto[name] ? crypto[name]() : []);
  return {
    exports: Object.getOwnPropertyNames(crypto).filter(
      (name) => name[0] !== '_' && !/^[A-Z][A-Z\d]+_(?!ENCODING)/.test(name),
    ),
    hashes: listed('getHashes'),
    macs: listed('getMacs'),
    ciphers: listed('getCiphers'),
    curves: listed('getCurves'),
    groups: GROUPS.filter((name) => succeeds(() => crypto.getDiffieHellman(name))),
    keys: KEY_TYPES.filter((name) => readsKey(crypto, KEYS[name])),
  };
}
