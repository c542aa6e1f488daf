import {
  argumentsFor,
  isAuthenticated,
  isRetired,
  open,
  roundTrip,
  seal,
  takesOneUpdate,
  upTo,
} from '../../../support/ciphers.js';
import { ANY_TYPE, bytes } from '../../../support/samples.js';
import { attempt, each } from '../../../support/outcome.js';

const MODES = ['ecb', 'cbc', 'cfb', 'ofb', 'ctr', 'gcm', 'ccm', 'ocb', 'siv', 'gcm-siv', 'xts', 'wrap', 'stream'];

const namesOf = (crypto) => crypto.getCiphers().filter((name) => !isRetired(name));
const perName = (names, run) => Object.fromEntries(names.map((name) => [name, run(name)]));
const infoText = (info) => info && Object.entries(info).join(' ');

function useCipher(crypto, name) {
  const info = crypto.getCipherInfo(name);
  const args = argumentsFor(crypto, name);
  // Each Triple DES wrap draws a new iv.
  if (/des.*wrap/.test(name)) return open(crypto, args, seal(crypto, args, bytes(24)));
  const length = info.mode === 'wrap' && !name.includes('pad') ? 72 : 75;
  const aad = isAuthenticated(info) ? bytes(21, 3) : undefined;
  return roundTrip(crypto, args, bytes(length), { aad, cuts: takesOneUpdate(info) ? [] : [1, 15, 0, 16, 35] });
}

const arcs = (prefix, last) => upTo(last).map((arc) => `${prefix}.${arc}`);
const OIDS = [
  ...arcs('2.16.840.1.101.3.4.1', 48),
  ...arcs('1.2.410.200046.1.1', 39),
  ...arcs('0.3.4401.5.3.1.9', 50),
  ...arcs('1.2.392.200011.61.1.1.1', 4),
  ...arcs('1.2.156.10197.1.104', 11),
  ...arcs('1.3.111.2.1619.0.1', 2),
  ...['1.3.14.3.2.17', '1.2.840.113549.3.7', '1.2.840.113549.1.9.16.3.6'],
];

export default {
  'getCiphers lists these': namesOf,
  'getCiphers gives a new array': (crypto) => crypto.getCiphers() !== crypto.getCiphers(),
  ...each('every cipher in the mode', MODES, (crypto, mode) =>
    perName(
      namesOf(crypto).filter((name) => crypto.getCipherInfo(name).mode === mode),
      (name) => useCipher(crypto, name),
    ),
  ),
  'no cipher has another mode': (crypto) =>
    namesOf(crypto).filter((name) => !MODES.includes(crypto.getCipherInfo(name).mode)),
  'getCipherInfo by name': (crypto) => perName(namesOf(crypto), (name) => infoText(crypto.getCipherInfo(name))),
  'getCipherInfo by nid': (crypto) =>
    upTo(1400)
      .map((nid) => [nid, crypto.getCipherInfo(nid)?.name])
      .filter(([, name]) => name && namesOf(crypto).includes(name))
      .map((pair) => pair.join(' ')),
  'getCipherInfo by OID': (crypto) => perName(OIDS, (oid) => crypto.getCipherInfo(oid)?.name),
  'getCipherInfo gives an object with no prototype': (crypto) => Object.getPrototypeOf(crypto.getCipherInfo('aes128')),
  ...each('another spelling', ['AES-128-CBC', 'id-aes128-GCM', 'Camellia256', '2.16.840.1.101.3.4.1.2'], useCipher),
  ...each('getCipherInfo with the name', { ...ANY_TYPE, huge: 2 ** 31, spaced: ' aes128', number: 1 }, (crypto, name) =>
    crypto.getCipherInfo(name),
  ),
  ...each('getCipherInfo with the options', ANY_TYPE, (crypto, options) => crypto.getCipherInfo('aes128', options)),
  ...each('getCipherInfo with the length', { ...ANY_TYPE, most: 2 ** 32 - 1, past: 2 ** 32 }, (crypto, length) =>
    ['keyLength', 'ivLength'].map((key) => attempt(() => crypto.getCipherInfo('aes-128-gcm', { [key]: length }))),
  ),
  ...each(
    'the lengths that getCipherInfo allows',
    ['ecb', 'cbc', 'ctr', 'gcm', 'ccm', 'ocb', 'siv', 'gcm-siv', 'xts', 'wrap-pad']
      .map((mode) => `aes-128-${mode}`)
      .concat('chacha20', 'chacha20-poly1305', 'des3-wrap'),
    (crypto, name) =>
      ['keyLength', 'ivLength'].map((key) =>
        upTo(33)
          .filter((length) => crypto.getCipherInfo(name, { [key]: length }))
          .map((length) => `${length}: ${crypto.getCipherInfo(name, { [key]: length })[key]}`)
          .join(),
      ),
  ),
};
