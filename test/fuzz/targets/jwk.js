// JSON Web Keys, with members changed, dropped, swapped and of the wrong type.
import crypto from 'crypto-anywhere';
import { keys } from 'crypto-anywhere/libp2p';
import { ANY_TYPE } from '../../support/samples.js';
import { edgeValue, mutateBytes } from '../mutators/bytes.js';
import { requireDeliberate, unlessRefused } from '../oracle.js';
import { KEY_PAIRS } from '../samples.js';
import { useKey } from '../use.js';

const JWKS = KEY_PAIRS.flatMap(({ privateKey, publicKey }) => [
  crypto.createPrivateKey(privateKey),
  crypto.createPublicKey(publicKey),
]).flatMap((key) => unlessRefused(() => key.export({ format: 'jwk' })) ?? []);

const MEMBERS = [...new Set(JWKS.flatMap(Object.keys)), 'oth', 'k', 'use', 'key_ops', 'ext'];
const ODD_VALUES = [
  ...Object.values(ANY_TYPE),
  'oct',
  'constructor',
  '__proto__',
  '====',
  ['RSA'],
  [{}],
  Object.create(null),
];

const recode = (change) => (value, random) =>
  change(Buffer.from(typeof value === 'string' ? value : '', 'base64url'), random).toString('base64url');

/** Each gives a member's new value. */
const CHANGES = [
  recode(mutateBytes),
  recode(mutateBytes),
  recode(edgeValue),
  recode(edgeValue),
  (value, random) => mutateBytes(Buffer.from(typeof value === 'string' ? value : ''), random).toString('latin1'),
  (value, random) => random.pick(ODD_VALUES),
  (value, random, name) => random.pick(JWKS.filter((jwk) => name in jwk))?.[name],
  (value, random, name, jwk) => random.pick(Object.values(jwk)),
  () => undefined,
];

export default async function tryJwk(random) {
  const jwk = { ...random.pick(JWKS) };
  for (let count = random.few(); count--;) {
    const name = random.pick(random.oneIn(8) ? MEMBERS : Object.keys(jwk));
    jwk[name] = random.pick(CHANGES)(jwk[name], random, name, jwk);
  }
  if (random.oneIn(8)) await keys.supportedKeys.rsa.fromJwk(jwk).catch(requireDeliberate);
  const create = (jwk.d ?? jwk.priv) && !random.oneIn(4) ? crypto.createPrivateKey : crypto.createPublicKey;
  const key = unlessRefused(() => create({ key: jwk, format: 'jwk' }));
  if (key) useKey(key, random);
  return !!key;
}
