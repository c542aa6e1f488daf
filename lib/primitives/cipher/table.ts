// Names, numbers and OIDs are OpenSSL's. Where a family has three key sizes, `size` is 0, 1 or 2.
import { registry } from '../registry.js';
import { aesAlgorithm } from './aes-algorithm.js';
import { ariaAlgorithm } from './aria.js';
import { camelliaAlgorithm } from './camellia.js';
import { CHACHA20, CHACHA20_POLY1305 } from './chacha20-poly1305.js';
import { desAlgorithm } from './des.js';
import { cbc } from './modes/cbc.js';
import { ccm } from './modes/ccm.js';
import { cbcCts } from './modes/cts.js';
import { ecb } from './modes/ecb.js';
import { gcmSiv } from './modes/gcm-siv.js';
import { gcm } from './modes/gcm.js';
import { ocb } from './modes/ocb.js';
import { siv } from './modes/siv.js';
import { cmsKeyWrap, keyWrap } from './modes/wrap.js';
import { xts, xtsGb } from './modes/xts.js';
import { rc2Algorithm } from './rc2.js';
import { rc4 } from './rc4.js';
import { cipherRow, classicRows } from './rows.js';
import { SM4 } from './sm4.js';
import type { CipherSpec } from './types.js';

function aesRows(bits: number, size: number): CipherSpec[] {
  const block = aesAlgorithm(bits / 8);
  const [name, short] = [`aes-${bits}`, `aes${bits}`];
  const oid = (arc: number): string => `2.16.840.1.101.3.4.1.${arc + 20 * size}`;
  const [classic, authenticated] = [418 + 4 * size, 895 + 3 * size];
  const wrapNames = (suffix: string): string => `${name}-${suffix} ${short}-${suffix}`;
  return [
    ...classicRows(
      name,
      block,
      {
        ecb: classic,
        cbc: classic + 1,
        ofb: classic + 2,
        cfb: classic + 3,
        cfb1: 650 + size,
        cfb8: 653 + size,
        ctr: 904 + size,
      },
      { cbc: short },
      { ecb: oid(1), cbc: oid(2), ofb: oid(3), cfb: oid(4) },
    ),
    cipherRow(`${name}-cbc-cts`, cbcCts(block)),
    cipherRow(`id-${short}-gcm ${name}-gcm`, gcm(block), authenticated, oid(6)),
    cipherRow(`id-${short}-ccm ${name}-ccm`, ccm(block), authenticated + 1, oid(7)),
    cipherRow(`${name}-ocb`, ocb(block), 958 + size),
    cipherRow(`${name}-siv`, siv(block), 1198 + size),
    cipherRow(`${name}-gcm-siv`, gcmSiv(block)),
    cipherRow(`id-${short}-wrap ${wrapNames('wrap')}`, keyWrap(block, false, false), 788 + size, oid(5)),
    cipherRow(`id-${short}-wrap-pad ${wrapNames('wrap-pad')}`, keyWrap(block, true, false), authenticated + 2, oid(8)),
    cipherRow(wrapNames('wrap-inv'), keyWrap(block, false, true)),
    cipherRow(wrapNames('wrap-pad-inv'), keyWrap(block, true, true)),
  ];
}

function ariaRows(bits: number, size: number): CipherSpec[] {
  const block = ariaAlgorithm(bits / 8);
  const name = `aria-${bits}`;
  const oid = (arc: number, stride: number = 5): string => `1.2.410.200046.1.1.${arc + stride * size}`;
  const nid = 1065 + 5 * size;
  return [
    ...classicRows(
      name,
      block,
      { ecb: nid, cbc: nid + 1, cfb: nid + 2, ofb: nid + 3, ctr: nid + 4, cfb1: 1080 + size, cfb8: 1083 + size },
      { cbc: `aria${bits}` },
      { ecb: oid(1), cbc: oid(2), cfb: oid(3), ofb: oid(4), ctr: oid(5) },
    ),
    cipherRow(`${name}-ccm`, ccm(block), 1120 + size, oid(37, 1)),
    cipherRow(`${name}-gcm`, gcm(block), 1123 + size, oid(34, 1)),
  ];
}

function camelliaRows(bits: number, size: number): CipherSpec[] {
  const block = camelliaAlgorithm(bits / 8);
  const name = `camellia-${bits}`;
  const oid = (arc: number): string => `0.3.4401.5.3.1.9.${arc + 20 * size}`;
  const nid = 751 + size;
  return [
    ...classicRows(
      name,
      block,
      { cbc: nid, ecb: nid + 3, cfb: nid + 6, cfb1: nid + 9, cfb8: nid + 12, ofb: nid + 15, ctr: 963 + 4 * size },
      { cbc: `camellia${bits}` },
      { cbc: `1.2.392.200011.61.1.1.1.${2 + size}`, ecb: oid(1), ofb: oid(3), cfb: oid(4), ctr: oid(9) },
    ),
    cipherRow(`${name}-cbc-cts`, cbcCts(block)),
  ];
}

function sm4Rows(): CipherSpec[] {
  const oid = (arc: number): string => `1.2.156.10197.1.104.${arc}`;
  return [
    ...classicRows(
      'sm4',
      SM4,
      { ecb: 1133, cbc: 1134, ofb: 1135, cfb: 1137, ctr: 1139 },
      { cbc: 'sm4', ofb: 'sm4-ofb128', cfb: 'sm4-cfb128' },
      { ecb: oid(1), cbc: oid(2), ofb: oid(3), cfb: oid(4), ctr: oid(7) },
    ),
    cipherRow('sm4-gcm', gcm(SM4), 1248, oid(8)),
    cipherRow('sm4-ccm', ccm(SM4), 1249, oid(9)),
    cipherRow('sm4-xts', xtsGb(SM4), 1290, oid(10)),
  ];
}

function tripleDesRows(): CipherSpec[] {
  const [twoKeys, threeKeys] = [desAlgorithm(16), desAlgorithm(24)];
  return [
    cipherRow('des-ede des-ede-ecb', ecb(twoKeys), 32, '1.3.14.3.2.17'),
    ...classicRows('des-ede', twoKeys, { cbc: 43, cfb: 60, ofb: 62 }),
    cipherRow('des-ede3 des-ede3-ecb', ecb(threeKeys), 33),
    ...classicRows(
      'des-ede3',
      threeKeys,
      { cbc: 44, cfb: 61, ofb: 63, cfb1: 658, cfb8: 659 },
      { cbc: 'des3' },
      { cbc: '1.2.840.113549.3.7' },
    ),
    cipherRow('id-smime-alg-cms3deswrap des3-wrap', cmsKeyWrap(threeKeys), 246, '1.2.840.113549.1.9.16.3.6'),
  ];
}

/** What Node has only with OpenSSL's legacy provider, and old programs and key files still use. */
function retiredRows(): CipherSpec[] {
  const oid = (arc: number): string => `1.3.14.3.2.${arc}`;
  return [
    ...classicRows(
      'des',
      desAlgorithm(8),
      { ecb: 29, cfb: 30, cbc: 31, ofb: 45, cfb1: 656, cfb8: 657 },
      { cbc: 'des' },
      { ecb: oid(6), cbc: oid(7), ofb: oid(8), cfb: oid(9) },
    ),
    ...classicRows(
      'rc2',
      rc2Algorithm(16),
      { cbc: 37, ecb: 38, cfb: 39, ofb: 40 },
      { cbc: 'rc2 rc2-128' },
      { cbc: '1.2.840.113549.3.2' },
    ),
    cipherRow('rc2-40-cbc rc2-40', cbc(rc2Algorithm(5)), 98),
    cipherRow('rc2-64-cbc rc2-64', cbc(rc2Algorithm(8)), 166),
    cipherRow('rc4', rc4(16), 5, '1.2.840.113549.3.4'),
    cipherRow('rc4-40', rc4(5), 97),
  ];
}

/** Every cipher of the main entry. */
export const CIPHERS = /* @__PURE__ */ registry<CipherSpec>(() => [
  ...[aesRows, ariaRows, camelliaRows].flatMap((family) => [128, 192, 256].flatMap(family)),
  cipherRow('aes-128-xts', xts(aesAlgorithm(16)), 913, '1.3.111.2.1619.0.1.1'),
  cipherRow('aes-256-xts', xts(aesAlgorithm(32)), 914, '1.3.111.2.1619.0.1.2'),
  CHACHA20,
  CHACHA20_POLY1305,
  ...sm4Rows(),
  ...tripleDesRows(),
  ...retiredRows(),
]);
