// The fields for key, IV and tag.
import { getCipherInfo, randomBytes } from 'crypto-anywhere';
import { hasTag } from './algorithms.js';
import { byId } from './support.js';

const TAG_LENGTH = 16;
const LABELS = { key: 'key', iv: 'IV', tag: 'tag' };

/** What this page drew last. Unlike what was typed, it may be replaced. */
const drawn = {};

const valueOf = (name) => byId(name).value.replace(/\s/g, '');

function lengthsOf(algorithm) {
  const { keyLength, ivLength } = getCipherInfo(algorithm);
  return { key: keyLength, iv: ivLength, tag: TAG_LENGTH };
}

export function draw(name, algorithm) {
  byId(name).value = drawn[name] = randomBytes(lengthsOf(algorithm)[name]).toString('hex');
}

/** Fills what was left empty. A drawn IV serves once: two files under one key and IV give each other away. */
export function drawForEncryption(algorithm) {
  const [key, iv] = [valueOf('key'), valueOf('iv')];
  if (!key || (key === drawn.key && key.length !== 2 * lengthsOf(algorithm).key)) draw('key', algorithm);
  if (!iv || iv === drawn.iv) draw('iv', algorithm);
}

export const readSecrets = (action, algorithm) => ({
  key: valueOf('key'),
  iv: valueOf('iv'),
  tag: action === 'decrypt' && hasTag(algorithm) ? valueOf('tag') : undefined,
});

/** The first field of the job that is not hex of the right length, and why. */
export function findMistake(job) {
  const lengths = lengthsOf(job.algorithm);
  const fits = (name) => /^[0-9a-f]*$/i.test(job[name]) && job[name].length === 2 * lengths[name];
  const name = Object.keys(lengths).find((name) => job[name] !== undefined && !fits(name));
  return name && { field: byId(name), message: `The ${LABELS[name]} must be ${2 * lengths[name]} hex digits.` };
}

export function showSecrets({ action, algorithm }) {
  byId('secrets').hidden = action === 'hash';
  if (action === 'hash') return;
  const encrypting = action === 'encrypt';
  for (const [name, length] of Object.entries(lengthsOf(algorithm))) {
    const otherwise = name === 'tag' ? 'Appears after encryption' : `${2 * length} hex digits, or empty for random`;
    byId(name).placeholder = encrypting ? otherwise : `${2 * length} hex digits`;
  }
  byId('tag').readOnly = encrypting;
  byId('tag-field').hidden = !hasTag(algorithm);
  byId('cipher-note').textContent = hasTag(algorithm)
    ? 'Decrypting takes the key, the IV and the tag. None of them is stored in the file.'
    : 'Decrypting takes the key and the IV. This cipher does not notice a changed file.';
}
