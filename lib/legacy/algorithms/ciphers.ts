// The ciphers of Node 4. Numbers and OIDs are OpenSSL's.
import { aesAlgorithm } from '../../primitives/cipher/aes-algorithm.js';
import { cbc } from '../../primitives/cipher/modes/cbc.js';
import { ccm } from '../../primitives/cipher/modes/ccm.js';
import { gcm } from '../../primitives/cipher/modes/gcm.js';
import { xtsGb } from '../../primitives/cipher/modes/xts.js';
import { rc4 } from '../../primitives/cipher/rc4.js';
import { cipherRow, classicRows } from '../../primitives/cipher/rows.js';
import { CIPHERS } from '../../primitives/cipher/table.js';
import type { BlockAlgorithm, CipherScheme, CipherSpec } from '../../primitives/cipher/types.js';
import { Fault } from '../../primitives/fault.js';
import { once } from '../../primitives/once.js';
import { type Registry, registry } from '../../primitives/registry.js';
import { BLOWFISH } from './blowfish.js';
import { CAST5 } from './cast5.js';
import { DESX } from './desx.js';
import { IDEA } from './idea.js';
import { SEED } from './seed.js';

/** Node 4 cannot set up CCM. It reads 7 bytes of the iv, encrypts one piece, gives no tag and decrypts nothing. */
function ccmWithoutTag(block: BlockAlgorithm): CipherScheme {
  const scheme = ccm(block);
  return {
    ...scheme,
    ivLengths: undefined,
    create(direction, key, iv) {
      const core = scheme.create('encrypt', key, iv.subarray(0, 7), {});
      let usable = direction === 'encrypt';
      return {
        update(data) {
          if (!usable) throw new Fault('out-of-order', 'Node 4 can only encrypt in CCM, and in one update()');
          usable = false;
          return core.update(data);
        },
        final() {
          const rest = core.final();
          if (direction === 'decrypt') throw new Fault('out-of-order', 'Node 4 cannot decrypt in CCM');
          return rest;
        },
      };
    },
  };
}

/** IEEE 1619, without the later rule that the halves of the key must differ. */
function xtsWithAnyKey(block: BlockAlgorithm): CipherScheme {
  const scheme = xtsGb(block);
  return { ...scheme, create: (direction, key, iv) => scheme.create(direction, key, iv, { xtsStandard: 'IEEE' }) };
}

function aesRows(bits: number): CipherSpec[] {
  const block = aesAlgorithm(bits / 8);
  const rows = [
    cipherRow(`id-aes${bits}-CCM aes-${bits}-ccm`, ccmWithoutTag(block)),
    cipherRow(`id-aes${bits}-GCM aes-${bits}-gcm`, { ...gcm(block), ivLengths: [1, Infinity] }),
  ];
  if (bits === 192) return rows;
  // Only OpenSSL's TLS can key the MAC of these two, and of RC4's below. To Node they are the bare cipher.
  const stitched = ['sha1', 'sha256'].map((hash) => cipherRow(`aes-${bits}-cbc-hmac-${hash}`, cbc(block)));
  return [...rows, ...stitched, cipherRow(`aes-${bits}-xts`, xtsWithAnyKey(block))];
}

const fourModes = (prefix: string, block: BlockAlgorithm, nids: number[], aliases: string, oid: string): CipherSpec[] =>
  classicRows(
    prefix,
    block,
    { cbc: nids[0], ecb: nids[1], cfb: nids[2], ofb: nids[3] },
    { cbc: aliases },
    { cbc: oid },
  );

/** What the main entry lacks, or has in another form. */
const OWN_CIPHERS = /* @__PURE__ */ registry(() => [
  ...[128, 192, 256].flatMap(aesRows),
  ...fourModes('bf', BLOWFISH, [91, 92, 93, 94], 'bf blowfish', '1.3.6.1.4.1.3029.1.2'),
  ...fourModes('cast5', CAST5, [108, 109, 110, 111], 'cast cast-cbc CAST-cbc', '1.2.840.113533.7.66.10'),
  ...fourModes('idea', IDEA, [34, 36, 35, 46], 'idea', '1.3.6.1.4.1.188.7.1.1.2'),
  ...fourModes('seed', SEED, [777, 776, 779, 778], 'seed', '1.2.410.200004.1.4'),
  cipherRow('desx-cbc desx', cbc(DESX), 80),
  cipherRow('rc4-hmac-md5', rc4(16), 915),
]);

/** The names of the main entry that Node 4 has too, and spells alike. */
const SHARED_NAME =
  /^((aes|camellia)(\d+|-\d+-(cbc|cfb[18]?|ecb|ofb))|aes-\d+-ctr|id-aes\d+-wrap|des(?!.*(wrap|ede3?-ecb)).*|rc2(?!-\d+$).*|rc4.*)$/;

const names = /* @__PURE__ */ once(() =>
  [
    ...OWN_CIPHERS.names(),
    ...CIPHERS.names().filter((name) => SHARED_NAME.test(name)),
    'id-smime-alg-CMS3DESwrap',
  ].sort(),
);

/** Most names also work in capitals, but none in other mixtures of case. */
const spellings = /* @__PURE__ */ once(() => {
  const capitals = names().flatMap((name) => (/gcm|ccm|wrap|blowfish|cast-/i.test(name) ? [] : [name.toUpperCase()]));
  return new Set([...names(), ...capitals]);
});

/** For the ciphers that a key file names, where spelling does not count. */
export const FILE_CIPHERS = /* @__PURE__ */ registry(() => [...OWN_CIPHERS.rows(), ...CIPHERS.rows()]);

const find = (name: string): CipherSpec | undefined =>
  spellings().has(name) ? (OWN_CIPHERS.find(name) ?? CIPHERS.find(name)) : undefined;

export const NODE_4_CIPHERS: Omit<Registry<CipherSpec>, 'rows'> = {
  find,
  names: () => [...names()],
};
