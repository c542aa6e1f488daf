import { registry } from '../registry.js';
import { aesAlgorithm } from './aes-algorithm.js';
import { CHACHA20, CHACHA20_POLY1305 } from './chacha20-poly1305.js';
import { desAlgorithm } from './des.js';
import { cbc } from './modes/cbc.js';
import { ctr } from './modes/ctr.js';
import { ecb } from './modes/ecb.js';
import { gcm } from './modes/gcm.js';
import { rc2Algorithm } from './rc2.js';
import { rc4 } from './rc4.js';
import { cipherRow } from './rows.js';

/** Every cipher of the main entry. */
export const CIPHERS = /* @__PURE__ */ registry(() => [
  ...[128, 192, 256].flatMap((bits, i) => {
    const block = aesAlgorithm(bits / 8);
    const oid = (arc: number): string => `2.16.840.1.101.3.4.1.${arc + 20 * i}`;
    return [
      cipherRow(`aes-${bits}-ecb`, ecb(block), 418 + 4 * i, oid(1)),
      cipherRow(`aes-${bits}-cbc aes${bits}`, cbc(block), 419 + 4 * i, oid(2)),
      cipherRow(`aes-${bits}-ctr`, ctr(block), 904 + i),
      cipherRow(`id-aes${bits}-gcm aes-${bits}-gcm`, gcm(block), 895 + 3 * i, oid(6)),
    ];
  }),
  CHACHA20,
  CHACHA20_POLY1305,
  cipherRow('des-cbc des', cbc(desAlgorithm(8)), 31, '1.3.14.3.2.7'),
  cipherRow('des-ede-cbc', cbc(desAlgorithm(16)), 43),
  cipherRow('des-ede3-cbc des3', cbc(desAlgorithm(24)), 44, '1.2.840.113549.3.7'),
  cipherRow('rc2-cbc rc2', cbc(rc2Algorithm(16)), 37, '1.2.840.113549.3.2'),
  cipherRow('rc2-40-cbc', cbc(rc2Algorithm(5)), 98),
  cipherRow('rc2-64-cbc', cbc(rc2Algorithm(8)), 166),
  cipherRow('rc4', rc4(16), 5, '1.2.840.113549.3.4'),
  cipherRow('rc4-40', rc4(5), 97),
]);
