// Touches each part of `crypto` that leans on its runtime: kernels, randomness, WebCrypto, timers and streams.
import { Buffer } from 'buffer';
import crypto from 'crypto';
import runProgram from '../../examples/basic/program.cjs';

const call = (name, ...args) =>
  new Promise((resolve, reject) =>
    crypto[name](...args, (error, ...results) => (error ? reject(error) : resolve(results))),
  );

async function signsWithNewKey(type, options, hash) {
  const [publicKey, privateKey] = await call('generateKeyPair', type, options);
  const [signature] = await call('sign', hash, Buffer.from('text'), privateKey);
  return crypto.verify(hash, Buffer.from('text'), publicKey, signature);
}

export async function exercise() {
  const hex = async (...args) => Buffer.from((await call(...args))[0]).toString('hex');
  return {
    ...runProgram(),
    pbkdf2: await hex('pbkdf2', 'password', 'salt', 5000, 40, 'sha512'),
    scrypt: await hex('scrypt', 'password', 'salt', 16, { N: 1024 }),
    hkdf: await hex('hkdf', 'sha3-256', 'key', 'salt', 'info', 16),
    uuid: /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(crypto.randomUUID()),
    rsa: await signsWithNewKey('rsa', { modulusLength: 1024 }, 'sha256'),
    ecdsa: await signsWithNewKey('ec', { namedCurve: 'P-256' }, 'sha256'),
    ed25519: await signsWithNewKey('ed25519', {}, null),
    streamed: await new Promise((resolve) =>
      crypto.createHash('sha1').setEncoding('base64').on('data', resolve).end('abc'),
    ),
  };
}
