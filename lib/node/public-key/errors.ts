// Node's errors for the refusals of signatures, RSA, key exchange and primes.
import { Fault } from '../../primitives/fault.js';
import { openssl } from '../keys/errors.js';
import { type CodedError, opensslError, operationFailed, taggedError } from '../support/errors.js';

const WRONG_KEY_TYPE = '03000096 operation not supported for this keytype';

/** By the kind of Fault; the kinds that no lower layer throws are for `refusal`. */
const REASONS = {
  'key-cannot-sign': WRONG_KEY_TYPE,
  'key-cannot-agree': WRONG_KEY_TYPE,
  'key-cannot-encrypt': WRONG_KEY_TYPE,
  'key-cannot-recover': '030000ED provider signature not supported',
  'pss-key-cannot-encrypt': '1C8000B2 operation not supported for this keytype',
  'digest-not-wanted': '1C80007A invalid digest',
  'digest-not-allowed': '1C8000AE digest not allowed',
  'digest-without-size': '078C0100 malloc failure',
  'digest-is-xof': '1C8000B7 xof digests not allowed',
  'digest-length': '1C8000A6 invalid digest length',
  'padding-unsupported': '1C8000A5 illegal or unsupported padding mode',
  'padding-needed': '1C8000A8 invalid padding mode',
  'padding-unknown': '02000076 unknown padding type',
  'padding-for-tls': '1C8000A1 bad tls client version',
  'pss-salt-invalid': '1C800070 invalid salt length',
  'pss-salt-too-short': '1C8000AC pss saltlen too small',
  'x931-digest': '1C8000AA invalid x931 digest',
  'x931-key-too-small': '1C8000AB key size too small',
  'oaep-hash-not-wanted': '03000094 invalid operation',
  'oaep-label-not-wanted': '03000093 command not supported',
  'oaep-hash-without-size': '020000B5 invalid length',
  'mgf1-hash-not-wanted': '1C8000A7 invalid mgf1 md',
  'mgf1-hash-without-size': '030000E8 provider asym cipher failure',
  'rsa-modulus-too-large': '02000069 modulus too large',
  'rsa-bad-exponent': '02000065 bad e value',
  'rsa-even-modulus': '01800066 called with even modulus',
  'rsa-data-too-large': '0200006E data too large for key size',
  'rsa-data-too-small': '0200007A data too small for key size',
  'rsa-payload-too-large': '02000070 digest too big for rsa key',
  'rsa-block-empty': '0200006F data too small',
  'rsa-block-too-long': '0200006C data greater than mod len',
  'rsa-block-too-large': '02000084 data too large for modulus',
  'rsa-bad-first-byte': '0200008A invalid padding',
  'rsa-bad-block-type': '0200006A block type is not 01',
  'rsa-endless-filler': '02000071 null before block missing',
  'rsa-bad-filler': '02000066 bad fixed header decrypt',
  'rsa-short-filler': '02000067 bad pad byte count',
  'rsa-bad-oaep': '02000079 oaep decoding error',
  'rsa-bad-pkcs1': '0200009F pkcs decoding error',
  'dsa-modulus-too-large': '05000067 modulus too large',
  'dsa-bad-parameters': '05000070 invalid parameters',
  'parameters-differ': '1C8000CB mismatching domain parameters',
  'small-order-point': '1C8000A4 failed during derivation',
  'dh-modulus-too-small': '0280007E modulus too small',
  'dh-modulus-too-large': '02800067 modulus too large',
  'dh-bad-generator': '02800065 bad generator',
  'dh-public-too-small': '0280007C check pubkey too small',
  'dh-public-too-large': '0280007B check pubkey too large',
  'dh-public-outside-group': '0280007A check pubkey invalid',
  'dh-trivial-secret': '02800080 invalid secret',
  'no-such-prime': '01800076 bits too small',
  'number-too-long': '01800072 bignum too long',
  'division-by-zero': '01800067 div by zero',
};

export type RefusalKind = keyof typeof REASONS;

/** The error that OpenSSL gives for this reason. */
export const refusal = (kind: RefusalKind, cause?: Fault): CodedError => openssl(REASONS[kind], cause);

export function toNodeError(fault: Fault): CodedError {
  if (fault.kind === 'invalid-curve') {
    return opensslError('ERR_OSSL_EC_BN_LIB', '08080003', 'elliptic curve routines', 'BN lib', fault);
  }
  return fault.kind in REASONS ? refusal(fault.kind as RefusalKind, fault) : operationFailed(fault.message, fault);
}

/** Where OpenSSL fails without giving a reason, Node prints its empty error queue. `why` is added as the cause. */
export const unexplained = (why: string): Error =>
  new Error('error:00000000:lib(0)::reason(0)', { cause: new Fault('unsupported', why) });

export const keyRequired = (): CodedError =>
  taggedError(Error, 'ERR_CRYPTO_SIGN_KEY_REQUIRED', 'No key provided to sign');
