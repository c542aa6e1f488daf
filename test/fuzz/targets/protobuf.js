// libp2p's marshalled keys: the protobuf, the key within it, and signatures.
import assert from 'node:assert/strict';
import { keys } from 'crypto-anywhere/libp2p';
import { KEYS } from '../../fixtures/keys.js';
import { bytes } from '../../support/samples.js';
import { edgeValue, mutateBytes } from '../mutators/bytes.js';
import { derMutator } from '../mutators/der.js';
import { requireDeliberate, unlessRefused } from '../oracle.js';

const MESSAGE = Buffer.from('message');
const { encode, decode } = keys.keysPBM.PublicKey;

const PRIVATE_KEYS = await Promise.all([
  keys.import(KEYS['rsa-1024'].privateKey),
  keys.generateKeyPairFromSeed('ed25519', bytes(32)),
  keys.unmarshalPrivateKey(encode({ Type: 2, Data: bytes(32) })),
]);
const SIGNATURES = await Promise.all(PRIVATE_KEYS.map((key) => key.sign(MESSAGE)));
const mutateDer = derMutator([PRIVATE_KEYS[0].marshal(), PRIVATE_KEYS[0].public.marshal(), SIGNATURES[2]]);

const mutateData = (data, random) =>
  random.pick(data[0] === 0x30 ? [mutateDer] : [mutateBytes, mutateBytes, edgeValue])(Buffer.from(data), random);

function mutateMessage(message, random) {
  if (random.oneIn(3)) return mutateBytes(message, random);
  const { Type, Data } = decode(message);
  if (random.oneIn(6)) return encode({ Type: random.pick([0, 1, 2, 3, 128, 2 ** 27]), Data });
  return encode({ Type, Data: mutateData(Data, random) });
}

async function usePublicKey(key, signature) {
  assert(keys.unmarshalPublicKey(key.bytes).equals(key), 'A key that was read can be marshalled and read again');
  await key.hash();
  unlessRefused(() => key.encrypt?.(MESSAGE));
  return key.verify(MESSAGE, signature).catch(requireDeliberate);
}

async function trySignature(key, signature, random) {
  const changed = mutateData(signature, random);
  const isValid = await key.public.verify(MESSAGE, changed).catch(requireDeliberate);
  assert.equal(!!isValid, changed.equals(signature), 'Only the unchanged signature verifies');
  return !!isValid;
}

async function tryPublicKey(original, signature, random) {
  const key = unlessRefused(() => keys.unmarshalPublicKey(mutateMessage(original.public.bytes, random)));
  if (key && (await usePublicKey(key, signature))) assert(key.equals(original.public), 'No other key verifies');
  return !!key;
}

async function tryPrivateKey(original, signature, random) {
  const key = await keys.unmarshalPrivateKey(mutateMessage(original.bytes, random)).catch(requireDeliberate);
  if (!key) return false;
  await key.id();
  const own = await key.sign(MESSAGE).catch(requireDeliberate);
  if (own) assert(await usePublicKey(key.public, own), 'A signature that was made verifies');
  return true;
}

export default function tryProtobuf(random) {
  const at = random.below(PRIVATE_KEYS.length);
  return random.pick([trySignature, tryPublicKey, tryPublicKey, tryPrivateKey])(
    PRIVATE_KEYS[at],
    SIGNATURES[at],
    random,
  );
}
