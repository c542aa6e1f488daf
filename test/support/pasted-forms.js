// What editors, .env files, JSON and web forms make of PEM. Each form gives a string or bytes.
import { Buffer } from 'buffer';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const rewrap = (width) => (pem) =>
  pem.replace(/(?<=\n)(?:[\w+/=]+\n)+/g, (body) =>
    body.replace(/\n/g, '').replace(new RegExp(`.{1,${width}}`, 'g'), '$&\n'),
  );

export const FORMS = {
  CRLF: (pem) => pem.replace(/\n/g, '\r\n'),
  CR: (pem) => pem.replace(/\n/g, '\r'),
  'a byte-order mark': (pem) => `\ufeff${pem}`,
  'UTF-16LE': (pem) => utf16(`\ufeff${pem}`),
  'UTF-16BE': (pem) => utf16(`\ufeff${pem}`).swap16(),
  'UTF-16 without a mark': utf16,
  'UTF-16 read as UTF-8': (pem) => utf16(`\ufeff${pem}`).toString(),
  'no final newline': (pem) => pem.trimEnd(),
  'trailing spaces': (pem) => pem.replace(/\n/g, ' \t\n'),
  indentation: (pem) => pem.replace(/^/gm, '    '),
  'no-break spaces': (pem) => pem.replace(/^/gm, '\u00a0\u00a0'),
  'blank lines': (pem) => pem.replace(/\n/g, '\n\n'),
  'invisible marks at line ends': (pem) => pem.replace(/\n/g, '\u200b\ufeff\n'),
  'no-break spaces in Latin-1': (pem) => Buffer.from(pem.replace(/\n/g, '\u00a0\n'), 'latin1'),
  'text around it': (pem) => `Bag Attributes\n    friendlyName: clé\nKey Attributes: <No Attributes>\n${pem}Regards\n`,
  quotes: (pem) => `"${pem.trim()}"`,
  'a line of a .env file': (pem) => `KEY='${pem.replace(/\n/g, '\\n')}'`,
  JSON: (pem) => JSON.stringify(pem.replace(/\n/g, '\r\n')),
  'JSON in JSON': (pem) => JSON.stringify(JSON.stringify(pem)),
  'JSON with escaped slashes': (pem) => JSON.stringify(pem).replace(/\//g, '\\/'),
  'spaces for line ends': (pem) => pem.replace(/\n/g, ' '),
  'lines of 76': rewrap(76),
  'lines of 7': rewrap(7),
  'one long line': rewrap(9999),
};
