// Node 4's errors. They have no code, and those of OpenSSL 1.0 name the function that failed.
import { plainError } from '../../node/support/errors.js';
import type { Fault } from '../../primitives/fault.js';

/** By the first two digits of an error's number. */
const LIBRARIES: Record<string, string> = {
  '03': 'bignum routines',
  '04': 'rsa routines',
  '05': 'Diffie-Hellman routines',
  '06': 'digital envelope routines',
  '09': 'PEM routines',
  '0B': 'x509 certificate routines',
  '0D': 'asn1 encoding routines',
  '10': 'elliptic curve routines',
  '25': 'DSO support routines',
  '26': 'engine routines',
};

/** From a number, a function and a reason: '06065064 EVP_DecryptFinal_ex:bad decrypt'. */
export const openssl = (summary: string, cause?: Fault): Error =>
  plainError(`error:${summary.slice(0, 8)}:${LIBRARIES[summary.slice(0, 2)]}:${summary.slice(9)}`, cause);

/** Summaries by kind of Fault. */
export type Reasons = Readonly<Record<string, string | undefined>>;

/** A refusal that Node 4 does not have, such as one of our limits, keeps its own words. */
export function faultError(reasons: Reasons, fault: Fault): Error {
  const summary = reasons[fault.kind];
  return summary ? openssl(summary, fault) : plainError(fault.message, fault);
}

export const BAD_DECRYPT = '06065064 EVP_DecryptFinal_ex:bad decrypt';

/** For a call that would end Node 4's process. */
export const wouldAbort = (what: string, Class: ErrorConstructor = Error): Error =>
  new Class(`${what}: Node 4 aborts on this`);

export function requireName(value: unknown, refusal: string): string {
  if (typeof value !== 'string') throw new Error(refusal);
  return value;
}
