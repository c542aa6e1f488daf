// The program of docs/migration.md, before its changes. test/node/migration.test.js holds the page to these results.
import { each } from '../../support/outcome.js';

export const INPUTS = {
  ASCII: ['password', 'Hello'],
  'Latin-1': ['pässword', 'Grüße'],
  'above 0xFF': ['Łódź €', 'A note of more than one block 😀'],
};

export default each('saves', INPUTS, (crypto, [password, note]) => {
  crypto.DEFAULT_ENCODING = 'hex';
  const cipher = crypto.createCipher('aes-256-cbc', password);
  return {
    check: crypto.pbkdf2Sync(password, 'notes', 1000, 16),
    body: cipher.update(note, 'utf8') + cipher.final(),
    mac: crypto.createHmac('sha256', password).update(note, 'utf8').digest(),
  };
});
