import { createHash } from 'crypto-anywhere';
import { HASHES } from './algorithms.js';
import { byId, fillSelect, say } from './support.js';

function refresh() {
  const text = byId('text').value;
  const digestAs = (encoding) => createHash(byId('text-hash').value).update(text, encoding).digest('hex');
  byId('as-utf8').textContent = digestAs('utf8');
  byId('as-binary').textContent = digestAs('binary');
  const cause = [...text].find((character) => character > '\x7f');
  if (!cause) return say(byId('verdict'), 'The same: this text is all ASCII.', 'good');
  const codePoint = cause.codePointAt(0).toString(16).toUpperCase().padStart(4, '0');
  say(byId('verdict'), `Different, because “${cause}” (U+${codePoint}) is outside ASCII.`, 'bad');
}

export function setUpTextPanel() {
  fillSelect(byId('text-hash'), HASHES);
  for (const id of ['text', 'text-hash']) byId(id).addEventListener('input', refresh);
  refresh();
}
