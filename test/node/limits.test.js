import { assert } from 'chai';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const FILE = 'A key, certificate or PKCS#12 file exceeds the limit of 1,048,576 bytes';
const ROUNDS = 'Key derivation named in a file exceeds the limit of 10,000,000 rounds';

/** By input of support/oversized-inputs.js: what the error or its cause says, wherever the input is offered. */
const REFUSALS = {
  'a file of 50 MiB': FILE,
  'a string of 50 MiB': FILE,
  'a certificate of over 1 MiB': FILE,
  'a bundle of 50 MiB': 'A bundle of certificates exceeds the limit of 16,777,216 bytes',
  'a bundle of nothing but BEGIN lines': 'The line "-----END CERTIFICATE-----" is missing',
  '100,000 levels': 'ASN.1 nesting exceeds the limit of 64 levels',
  'a length of 4 GiB': 'the data ends too soon',
  'a protobuf length of 4 GiB': 'holds an oversized number',
  '2^31 rounds': ROUNDS,
  'too many rounds in all': ROUNDS,
  '512 MiB for scrypt': 'scrypt named in a file exceeds the limit of 268,435,456 bytes',
  'an RSA modulus of 16,391 bits': 'An RSA modulus exceeds the limit of 16,384 bits',
  'a DSA modulus of 10,007 bits': 'A DH or DSA modulus exceeds the limit of 10,000 bits',
  'a DH prime of over 10,000 bits': 'has 10000 bits at most',
  'a TLS message of 16 MiB': 'over the limit of 262144',
  'a chain of 11': 'over the limit of 10',
};

describe('the limits of every entry, under a capped heap', () => {
  let outcomes;
  before(() => {
    const script = fileURLToPath(new URL('../support/oversized-inputs.js', import.meta.url));
    outcomes = JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=128', script]));
    assert.hasAllKeys(outcomes, Object.keys(REFUSALS));
  });

  for (const [input, refusal] of Object.entries(REFUSALS)) {
    it(`refuse ${input}`, () => {
      assert.isNotEmpty(outcomes[input]);
      const others = Object.entries(outcomes[input]).filter(([, said]) => !said.includes(refusal));
      assert.isEmpty(others, others.map((pair) => pair.join(': ')).join('\n'));
    });
  }
});
