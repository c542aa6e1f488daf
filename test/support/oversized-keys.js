// Reads keys that pass each limit, and prints the errors as JSON. It is run under a capped heap.
import { createPrivateKey } from 'crypto-anywhere';
import { toPem } from './certificate-builder.js';
import { element, octets, sequence } from './key-samples.js';
import { attempt } from './outcome.js';
import { hex } from './samples.js';

const der = (key) => ({ key, format: 'der', type: 'pkcs8', passphrase: 'a' });
const [salt, huge] = [octets('00'.repeat(8)), '02050080000000'];
const encrypted = (algorithm) => der(sequence(algorithm, octets('00'.repeat(16))));
const aes = sequence('0609608648016503040102', octets('00'.repeat(16)));
const pbes2 = (oid, ...cost) =>
  encrypted(sequence('06092a864886f70d01050d', sequence(sequence(oid, sequence(salt, ...cost)), aes)));
const scrypt = (...cost) => pbes2('06092b06010401da47040b', ...cost);
const dh = (p, x) =>
  der(sequence('020100', sequence('06092a864886f70d010301', sequence(element(2, p), '020102')), octets(element(2, x))));

const INPUTS = {
  nesting: () => der(hex('3080'.repeat(100_000) + '0000'.repeat(100_000))),
  length: () => der(hex('3084ffffffff020100')),
  'size of bytes': () => new Uint8Array(50 << 20),
  'size of text': () => 'A'.repeat(50 << 20),
  PBKDF2: () => pbes2('06092a864886f70d01050c', huge),
  'PKCS#12': () => encrypted(sequence('060a2a864886f70d010c0103', sequence(salt, huge))),
  'scrypt memory': () => scrypt('0203080000', '020108', '020101'),
  'scrypt work': () => scrypt('02024000', '020108', '02024000'),
  'DH modulus': () => dh('7f'.repeat(1251), '05'),
  'DH secret': () => dh('7f'.repeat(128), '7f'.repeat(100_000)),
  'RSA JWK': () => ({ key: { kty: 'RSA', n: '_'.repeat(3000), e: 'AQAB' }, format: 'jwk' }),
  'BEGIN lines': () => '-----BEGIN PRIVATE KEY-----\n'.repeat(37_000),
  blocks: () => toPem(hex('300100'), 'PRIVATE KEY').repeat(17_000),
  dashes: () => '-'.repeat(1 << 20),
  backslashes: () => toPem(hex('300100'), 'PRIVATE KEY').replace('\n', '\\'.repeat(1_000_000)),
};

const outcomes = Object.entries(INPUTS).map(([name, make]) => {
  const { code, cause } = attempt(() => createPrivateKey(make())).thrown;
  return [name, `${code}: ${cause.message}`];
});
console.log(JSON.stringify(Object.fromEntries(outcomes)));
