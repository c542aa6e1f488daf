// ML-DSA (FIPS 204).
import { ml_dsa44, ml_dsa65, ml_dsa87 } from '@noble/post-quantum/ml-dsa.js';
import { describeSeededKeys, describeSigning } from './post-quantum.js';
import type { OctetScheme } from './scheme.js';

export const mlDsaSchemes = (): OctetScheme[] =>
  (
    [
      [44, ml_dsa44],
      [65, ml_dsa65],
      [87, ml_dsa87],
    ] as const
  ).map(([level, signer], i) => ({
    ...describeSeededKeys(`ml-dsa-${level}`, `3.${17 + i}`, signer),
    ...describeSigning(signer),
  }));
