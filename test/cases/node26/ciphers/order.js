// Methods in and out of order. A sequence is a string with one letter for each call.
import { argumentsFor, isAuthenticated, seal } from '../../../support/ciphers.js';
import { attempt, describeValue, each } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const ENCRYPTING = 'fgfu zfg efg afg azfg Azfg eufg aufg aaufg aeufg uefg zufg uufg guffgg ufap Aufg Auufg pufg';
/** In CCM, Node lets these pass and makes a tag that fits no message; shared/ciphers/api.test.js has what we do. */
const ENCRYPTING_BUT_CCM = 'uafg zaufg uzfg auafg';
const DECRYPTING =
  'tuf utf ttuf ufta uftf tauf atuf autf taaf tf Tf Tzf tzf tzuf Tuff Tuuf tuuf tuaf Tuaf tuzf suf uf auf teuf tAuf tufu';

const NAMES = ['gcm', 'ccm', 'ocb', 'siv', 'gcm-siv', 'cbc', 'ctr', 'cbc-cts', 'xts', 'wrap']
  .map((mode) => `aes-128-${mode}`)
  .concat('chacha20-poly1305');

function play(crypto, name, decrypting, sequence) {
  const args = argumentsFor(crypto, name);
  const plaintext = bytes(sequence.includes('u') ? 24 : 0);
  const aad = bytes(3);
  const hasAad = /^[^u]*a/.test(sequence) && isAuthenticated(crypto.getCipherInfo(name));
  const sealed = attempt(() => seal(crypto, args, plaintext, { aad: hasAad ? aad : undefined }));
  const cipher = decrypting ? crypto.createDecipheriv(...args) : crypto.createCipheriv(...args);
  const calls = {
    u: () => cipher.update(decrypting ? sealed.text : plaintext),
    z: () => cipher.update(bytes(0)),
    f: () => cipher.final(),
    g: () => cipher.getAuthTag(),
    a: () => cipher.setAAD(aad, { plaintextLength: plaintext.length }) === cipher,
    A: () => cipher.setAAD(aad, { plaintextLength: 5 }) === cipher,
    e: () => cipher.setAAD(bytes(0), { plaintextLength: plaintext.length }) === cipher,
    t: () => cipher.setAuthTag(sealed.tag ?? bytes(16)) === cipher,
    T: () => cipher.setAuthTag(bytes(16)) === cipher,
    s: () => cipher.setAuthTag(bytes(12)) === cipher,
    p: () => cipher.setAutoPadding(false) === cipher,
  };
  return [...sequence].map((letter) => describeValue(attempt(calls[letter])));
}

const playAll = (crypto, name, decrypting, sequences) =>
  Object.fromEntries(sequences.split(' ').map((sequence) => [sequence, play(crypto, name, decrypting, sequence)]));

/** What programs can see of each error, but for OpenSSL's own trace of it. */
function shapesOfErrors(crypto) {
  const start = (create, name, options) => crypto[create](...argumentsFor(crypto, name, options));
  function finished() {
    const cipher = start('createCipheriv', 'aes128');
    cipher.final();
    return cipher;
  }
  return [
    () => crypto.createCipheriv('none', '', ''),
    () => start('createCipheriv', 'aes128', { key: '' }),
    () => start('createCipheriv', 'aes128', { iv: '' }),
    () => start('createCipheriv', 'aes128', { ctsMode: 'CS1' }),
    () => start('createCipheriv', 'aes-128-gcm', { authTagLength: 1 }),
    () => start('createCipheriv', 'aes-128-ccm').setAAD(''),
    () => start('createCipheriv', 'aes-128-ccm').setAAD('', { plaintextLength: 2 ** 24 }),
    () => finished().update(''),
    () => finished().final(),
    () => finished().getAuthTag(),
    () => finished().setAAD(''),
    () => finished().setAutoPadding(),
    () => start('createDecipheriv', 'aes128').setAuthTag(''),
    () => start('createDecipheriv', 'aes128').final(),
    () => start('createDecipheriv', 'aes-128-gcm').final(),
  ].map((action) => {
    const { thrown } = attempt(action);
    return [
      String(thrown),
      Object.keys(thrown)
        .filter((key) => key !== 'opensslErrorStack')
        .sort()
        .map((key) => thrown[key]),
    ];
  });
}

export default {
  'the shapes of errors': shapesOfErrors,
  ...each('encrypting', NAMES, (crypto, name) =>
    playAll(crypto, name, false, name.endsWith('ccm') ? ENCRYPTING : `${ENCRYPTING} ${ENCRYPTING_BUT_CCM}`),
  ),
  ...each('decrypting', NAMES, (crypto, name) => playAll(crypto, name, true, DECRYPTING)),
};
