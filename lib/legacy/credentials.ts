// createCredentials and Credentials. No connection can be made from the result: it tells whether the material is sound.
import { openSequence, type DerFault } from '../formats/der-reader.js';
import { unlessDamaged } from '../formats/limits.js';
import { decodePem, findPemBlocks } from '../formats/pem.js';
import { readPfx } from '../formats/pkcs12/pfx.js';
import { CredentialContext, type CredentialStep } from '../node/certificates/credentials.js';
import { withKeyErrors } from '../node/keys/errors.js';
import { stringToBytes } from '../node/support/encoding.js';
import { plainError } from '../node/support/errors.js';
import { wipe } from '../primitives/bytes.js';
import { CURVES } from '../primitives/ec/table.js';
import { type Fault, unlessFault } from '../primitives/fault.js';
import { HASHES } from '../primitives/hash/table.js';
import { bitLength } from '../primitives/number/bigint.js';
import { FILE_CIPHERS } from './algorithms/ciphers.js';
import { keyError, withEitherWidening } from './keys.js';
import { note } from './migration/watch.js';
import { expose } from './support/expose.js';
import { decodeString, isBuffer, requireBuffer } from './support/text.js';
import type { CreateCredentials, CredentialsClass } from './types.js';

/** For a PKCS#12 file Node gives OpenSSL's bare reason. By kind of Fault, or by what is wrong with the DER. */
const PFX_REASONS: Record<string, string | undefined> = {
  'pfx-short': 'not enough data',
  'pfx-length': 'too long',
  'pkcs12-mac': 'mac verify failure',
  'password-scheme': 'unknown pbe algorithm',
  'password-wrong': 'bad decrypt',
  'no-key': 'passed a null parameter',
  'no-certificate': 'passed a null parameter',
  'wrong-tag': 'wrong tag',
  missing: 'field missing',
};

/** The first octet of a length that has eight more. */
const LONGEST_LENGTH = 0x88;

function toError(fault: Fault, step: CredentialStep): Error {
  if (step === 'crl') return plainError('Failed to parse CRL', fault);
  if (step !== 'pfx') return keyError(fault);
  return plainError(PFX_REASONS[(fault as DerFault).flaw ?? fault.kind] ?? fault.message, fault);
}

function readDhPrime(pem: Uint8Array): bigint | undefined {
  const block = findPemBlocks(pem).find(({ label }) => label === 'DH PARAMETERS');
  return block && openSequence(decodePem(block).der, 'ber').integer();
}

function requireType(isRight: boolean, refusal: string = 'Bad parameter'): void {
  if (!isRight) throw new TypeError(refusal);
}

/** Node 4 passes over PEM that is neither a string nor a Buffer, and minds only a call without it. */
function withPem(args: unknown[], use: (pem: Uint8Array) => void): void {
  requireType(args.length > 0);
  const [pem] = args;
  if (typeof pem === 'string') use(stringToBytes(pem, 'utf8'));
  else if (isBuffer(pem)) use(pem);
}

function unlock(password: Uint8Array, open: (password: Uint8Array) => void): void {
  try {
    withEitherWidening(password, open);
  } finally {
    wipe(password);
  }
}

/** Node 4's native object. The settings of a handshake are checked, and have no connection to act on. */
export class OldCredentialContext extends CredentialContext {
  constructor() {
    // Node 4 takes any list of ciphers, and keys of any size.
    super({ ciphers: FILE_CIPHERS, hashes: HASHES, securityLevel: 0, checkCiphers: () => undefined, toError });
  }

  override setKey(...args: unknown[]): void {
    const [, passphrase = ''] = args;
    requireType(typeof passphrase === 'string');
    withPem(args, (pem) =>
      unlock(stringToBytes(passphrase as string, 'utf8'), (password) => super.setKey(pem, password)),
    );
  }

  override setCert(...args: unknown[]): void {
    withPem(args, (pem) => super.setCert(pem));
  }

  override addCACert(...args: unknown[]): void {
    withPem(args, (pem) => super.addCACert(pem));
  }

  override addCRL(...args: unknown[]): void {
    withPem(args, (pem) => super.addCRL(pem));
  }

  override setCiphers(ciphers: unknown): void {
    requireType(typeof ciphers === 'string');
    super.setCiphers(ciphers as string);
  }

  override loadPKCS12(...args: unknown[]): void {
    requireType(args.length > 0);
    const [pfx, passphrase] = args;
    if (!isBuffer(pfx) && typeof pfx !== 'string') throw new Error('Unable to load BIO');
    const password = new Uint8Array(passphrase === undefined ? [] : requireBuffer(passphrase));
    if (isBuffer(pfx) && pfx[1] > LONGEST_LENGTH) throw new Error('header too long');
    const outline = isBuffer(pfx) && unlessFault(() => readPfx(pfx));
    if (outline && !outline.macData && password.length) throw new Error('mac absent');
    unlock(password, (widened) => super.loadPKCS12(pfx, widened));
  }

  /** There is nothing to check, and no connection to trust them. The roots are in `crypto-anywhere/roots`. */
  addRootCerts(): void {}

  setOptions(options: unknown): void {
    requireType(Math.trunc(Number(options)) !== 0 && !Number.isNaN(Number(options)));
  }

  setECDHCurve(name: unknown): void {
    requireType(typeof name === 'string', 'First argument should be a string');
    requireType(CURVES.find(name as string) !== undefined, 'First argument should be a valid curve name');
  }

  /** Parameters that cannot be read are passed over, but weak ones are refused. */
  setDHParam(...args: unknown[]): void {
    withPem(args, (pem) => {
      const prime = withKeyErrors(() => unlessDamaged(() => readDhPrime(pem)));
      if (prime !== undefined && bitLength(prime) < 1024) throw new Error('DH parameter is less than 1024 bits');
    });
  }

  setSessionIdContext(id: unknown): void {
    requireType(typeof id === 'string');
    requireType(stringToBytes(id as string, 'utf8').length <= 32, 'ssl session id context too long');
  }
}

function checkProtocol(method: unknown): void {
  if (typeof method !== 'string' || !method) return;
  const [known, retired] = /^(?:(SSLv[23])|SSLv23|TLSv1(?:_[12])?)_(?:client_|server_)?method$/.exec(method) ?? [];
  if (retired || !known) throw new Error(retired ? `${retired} methods disabled` : 'Unknown method');
}

export function defineCredentials(): CredentialsClass {
  type Instance = { context: OldCredentialContext };
  function SecureContext(this: unknown, method: unknown, flags: unknown, context?: OldCredentialContext): Instance {
    const self = (this instanceof SecureContext ? this : Object.create(SecureContext.prototype)) as Instance;
    if (!context) checkProtocol(method);
    self.context = context || new OldCredentialContext();
    if (flags) self.context.setOptions(flags);
    return self;
  }
  return Object.defineProperty(SecureContext, 'name', { value: 'SecureContext' }) as unknown as CredentialsClass;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value ? [value] : []);

function configure(context: OldCredentialContext, options: Record<string, unknown>): void {
  const { ca, cert, key, passphrase, ciphers, ecdhCurve, dhparam, crl, sessionIdContext, pfx } = options;
  for (const item of listOf(ca)) context.addCACert(item);
  for (const item of listOf(cert)) context.setCert(item);
  for (const item of listOf(key)) {
    if (item == null) throw new TypeError(`Cannot read property 'passphrase' of ${item}`);
    // In a list, a key has its own passphrase or none.
    const own = Array.isArray(key) ? (item as Record<string, unknown>) : { pem: item, passphrase };
    if (own.passphrase) context.setKey(own.pem, own.passphrase);
    else context.setKey(item);
  }
  if (ciphers) context.setCiphers(ciphers);
  if (ecdhCurve) context.setECDHCurve(ecdhCurve);
  if (dhparam) context.setDHParam(dhparam);
  for (const item of listOf(crl)) context.addCRL(item);
  if (sessionIdContext) context.setSessionIdContext(sessionIdContext);
  if (pfx) context.loadPKCS12(decodeString(pfx, 'pfx'), decodeString(passphrase || undefined, 'passphrase'));
}

export function defineCreateCredentials(Credentials: CredentialsClass): CreateCredentials {
  function createSecureContext(given: unknown, context?: OldCredentialContext): object {
    note('changed-behaviour', undefined, 'call tls.createSecureContext');
    const options = (given || {}) as Record<string, never>;
    const credentials = new Credentials(options.secureProtocol, options.secureOptions, context);
    if (context) return credentials;
    configure(credentials.context, options);
    return options.singleUse ? Object.assign(credentials, { singleUse: true }) : credentials;
  }
  return expose('createCredentials', createSecureContext, 'createSecureContext');
}
