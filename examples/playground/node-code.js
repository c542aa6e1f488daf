import { hasTag } from './algorithms.js';

const quote = (text) => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
const hexLine = (name, value) => `const ${name} = Buffer.from(${quote(value || '…')}, 'hex');`;

export const outputName = (action, name) =>
  action === 'encrypt' ? `${name}.enc` : /.\.enc$/.test(name) ? name.slice(0, -4) : `${name}.dec`;

function hashLines({ algorithm }, name) {
  return [
    '',
    `const hash = crypto.createHash(${quote(algorithm)});`,
    `for await (const chunk of fs.createReadStream(${quote(name)})) {`,
    '  hash.update(chunk);',
    '}',
    "console.log(hash.digest('hex'));",
  ];
}

function cipherLines({ action, algorithm, key, iv, tag }, name) {
  const [object, create] = action === 'encrypt' ? ['cipher', 'createCipheriv'] : ['decipher', 'createDecipheriv'];
  const tagged = (when, ...lines) => (hasTag(algorithm) && action === when ? lines : []);
  return [
    "import { pipeline } from 'node:stream/promises';",
    '',
    hexLine('key', key),
    hexLine('iv', iv),
    ...tagged('decrypt', hexLine('tag', tag)),
    `const ${object} = crypto.${create}(${quote(algorithm)}, key, iv);`,
    ...tagged('decrypt', 'decipher.setAuthTag(tag);'),
    `const input = fs.createReadStream(${quote(name)});`,
    `await pipeline(input, ${object}, fs.createWriteStream(${quote(outputName(action, name))}));`,
    ...tagged('encrypt', "console.log(cipher.getAuthTag().toString('hex'));"),
  ];
}

/** An ES module for Node that does the same job. */
export function nodeCode(job) {
  const lines = (job.action === 'hash' ? hashLines : cipherLines)(job, job.file?.name ?? 'file.bin');
  return ["import crypto from 'node:crypto';", "import fs from 'node:fs';", ...lines].join('\n');
}
