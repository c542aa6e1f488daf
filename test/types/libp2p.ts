// Compiled, never run. It imports the sources, from which the package's declarations are made.
import crypto, {
  aes,
  hmac,
  keys,
  type PrivateKey,
  type PublicKey,
  type RsaPrivateKey,
} from '../../lib/libp2p/index.js';

declare const data: Uint8Array;
/** `Actual` is inferred, and may not be `any`. */
declare function is<Expected>(): <Actual extends Expected>(value: 0 extends 1 & Actual ? never : Actual) => void;
const [isBytes, isText, isBoolean] = [is<Uint8Array>(), is<string>(), is<boolean>()];

export async function withPromises(type: string): Promise<void> {
  isBytes(await (await aes.create(data, data)).encrypt(data));
  isBytes(await (await hmac.create('SHA256', data)).digest(data));
  isText(crypto.pbkdf2('password', crypto.randomBytes(16), 1000, 32, 'sha2-512'));

  const rsa = await keys.generateKeyPair('RSA', 2048);
  isBytes(rsa.decrypt(rsa.public.encrypt(data)));
  isText(await rsa.export('password', 'libp2p-key'));
  isText(await rsa.export('pkcs-8', 'password'));
  is<RsaPrivateKey>()(await keys.supportedKeys.rsa.fromJwk({ kty: 'RSA' }));

  const key: PrivateKey = await crypto.generateKeyPair(type);
  const publicKey: PublicKey = keys.unmarshalPublicKey(keys.marshalPublicKey(key.public));
  isBoolean(await publicKey.verify(data, await key.sign(data)));
  isBoolean(key.equals(await keys.unmarshalPrivateKey(keys.marshalPrivateKey(key, 'rsa'))));
  isText(await (await keys.import('text', 'password')).id());
  isBytes(await (await keys.generateKeyPairFromSeed('Ed25519', data, 512)).hash());

  const { key: point, genSharedKey } = await keys.generateEphemeralKeyPair('P-521');
  isBytes((await keys.keyStretcher('AES-256', 'SHA512', await genSharedKey(point))).k1.macKey);

  // @ts-expect-error Only RSA keys encrypt.
  (await keys.generateKeyPair('Ed25519')).public.encrypt(data);
  // @ts-expect-error No such curve.
  await keys.generateEphemeralKeyPair('P-224');
  // @ts-expect-error A private key is not for publishing.
  keys.marshalPublicKey(key);
  // @ts-expect-error With a callback there is no promise.
  key.sign(data, () => {}).then(isBytes);
}

aes.create(data, data, (_, cipher) => cipher.decrypt(data, (_, plain) => isBytes(plain)));
hmac.create('SHA1', data, (error, mac) => isText(error?.message ?? mac.length.toFixed()));
crypto.generateKeyPair('secp256k1', (_, key) => key.id((_, id) => isText(id)));
crypto.generateKeyPair('RSA', 2048, (_, key) => {
  key.export('pkcs-8', 'password', (_, pem) => keys.import(pem, 'password', (_, copy) => isBytes(copy.bytes)));
  key.public.encrypt(data, (_, sealed) => isBytes(sealed));
  crypto.marshalPublicKey(key.public, 'RSA', (_, bytes) => isBytes(bytes));
  crypto.unmarshalPrivateKey(key.bytes, (_, copy) => isBytes(copy.public.bytes));
});
keys.generateKeyPairFromSeed('Ed25519', data, (_, key) => isBytes(key.marshal()));
keys.generateEphemeralKeyPair('P-256', (_, { genSharedKey }) => {
  genSharedKey(data, (_, secret) => isBytes(secret));
  genSharedKey(data, { private: data, public: data }, (_, secret) => isBytes(secret));
});
