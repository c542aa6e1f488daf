// SLH-DSA (FIPS 205).
import * as noble from '@noble/post-quantum/slh-dsa.js';
import { describeKeys, describeSigning, sizesOf } from './post-quantum.js';
import type { OctetScheme } from './scheme.js';
import { generateSlhKey } from './slh-dsa-keys.js';

/** In the order of their object identifiers. */
export const slhDsaSchemes = (): OctetScheme[] =>
  (
    [
      ['sha2', '128s', noble.slh_dsa_sha2_128s],
      ['sha2', '128f', noble.slh_dsa_sha2_128f],
      ['sha2', '192s', noble.slh_dsa_sha2_192s],
      ['sha2', '192f', noble.slh_dsa_sha2_192f],
      ['sha2', '256s', noble.slh_dsa_sha2_256s],
      ['sha2', '256f', noble.slh_dsa_sha2_256f],
      ['shake', '128s', noble.slh_dsa_shake_128s],
      ['shake', '128f', noble.slh_dsa_shake_128f],
      ['shake', '192s', noble.slh_dsa_shake_192s],
      ['shake', '192f', noble.slh_dsa_shake_192f],
      ['shake', '256s', noble.slh_dsa_shake_256s],
      ['shake', '256f', noble.slh_dsa_shake_256f],
    ] as const
  ).map(([family, set, signer], i) => {
    const type = `slh-dsa-${family}-${set}` as const;
    const { D: layers, H: height } = noble.PARAMS[set];
    const shape = { type, family, n: sizesOf(signer).publicKey / 2, layers, treeHeight: height / layers };
    return {
      ...describeKeys(type, `3.${20 + i}`, signer),
      ...describeSigning(signer),
      generate: () => generateSlhKey(shape),
    };
  });
