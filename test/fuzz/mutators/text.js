// Mutations of PEM as text.
import { mutateBytes } from './bytes.js';

const LABELS =
  `PRIVATE KEY,ENCRYPTED PRIVATE KEY,RSA PRIVATE KEY,EC PRIVATE KEY,DSA PRIVATE KEY,PUBLIC KEY,RSA PUBLIC KEY,\
CERTIFICATE,TRUSTED CERTIFICATE,X509 CRL,EC PARAMETERS,OPENSSH PRIVATE KEY,constructor,__proto__`.split(',');
const CIPHERS =
  'AES-128-CBC AES-256-GCM AES-128-XTS AES-128-ECB id-aes128-wrap des3-wrap RC4 RC2-CBC chacha20 aes-128-cbc-cts AES-128-CFB1 constructor'.split(
    ' ',
  );
const TOKENS = [
  ...['\n', '\r', '\r\n', '\n\n', ' ', '\t', '\0', '\\', '\\n', '"', '=', '==', '-', '-----', ':', ': ', ',', 'A', '/'],
  ...['\ufeff', '\u00a0', '\ud800', '\u{1f511}', '-----BEGIN ', '-----END ', 'Proc-Type: 4,ENCRYPTED\n', 'DEK-Info: '],
];

function changeLines(text, random, change) {
  const lines = text.split('\n');
  change(lines, random.below(lines.length));
  return lines.join('\n');
}

function insert(text, random, token) {
  const at = random.oneIn(2)
    ? random.below(text.length)
    : text.indexOf('\n', random.below(text.length)) + random.below(2);
  return text.slice(0, at) + token + text.slice(at);
}

const CHANGES = [
  (text, random) => mutateBytes(Buffer.from(text), random).toString('latin1'),
  (text, random) => insert(text, random, random.pick(TOKENS)),
  (text, random) => insert(text, random, random.pick(TOKENS).repeat(random.oneIn(20) ? 40_000 : 3)),
  (text, random) => text.replaceAll('\n', random.pick(TOKENS)),
  (text, random) => changeLines(text, random, (lines, at) => lines.splice(at, 1)),
  (text, random) => changeLines(text, random, (lines, at) => lines.splice(at, 0, random.pick(lines))),
  (text, random) => text.replace(/(?<=-----(BEGIN|END) )[\w ]+/g, random.pick(LABELS)),
  (text, random) => text.replace(/(?<=-----(BEGIN|END) )[\w ]+/, random.pick(LABELS)),
  (text, random) => {
    const iv = random.bytes(random.pick([0, 7, 8, 12, 16, 17])).toString('hex');
    const headers = `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${random.pick(CIPHERS)},${iv}\n\n`;
    return text.replace(/-\n(Proc-Type.*\n.*\n\n)?/, `-\n${headers}`);
  },
  (text, random, samples) => insert(text, random, random.pick(samples)),
  (text, random, samples) => random.pick(samples) + text,
];

export function mutateText(text, random, samples) {
  for (let count = random.few(); count--;) text = random.pick(CHANGES)(text, random, samples);
  return text;
}
