// createCredentials and Credentials, which later Nodes know as tls.createSecureContext and tls.SecureContext.
// Browsers have no `tls` module to hand the result to, so its use is to learn whether the material is sound.
import { DerCursor } from '../../formats/der-reader.js';
import { type PfxAlgorithms, readPfx } from '../../formats/pkcs12/pfx.js';
import type { Certificate } from '../../formats/x509/certificate.js';
import { copy, wipe } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import { bytesToBigInt } from '../../primitives/number/bigint.js';
import { withKeyErrors } from '../keys/errors.js';
import { type Buffer, copyToBuffer } from '../support/buffer.js';
import { callable } from '../support/callable.js';
import { type BinaryLike, dataBytes } from '../support/input.js';
import { CredentialStore } from './credential-store.js';

type OneOrMany<Item> = Item | readonly Item[];

export interface CredentialOptions {
  pfx?: BinaryLike | readonly (BinaryLike | { buf: BinaryLike; passphrase?: string })[];
  key?: BinaryLike | readonly (BinaryLike | { pem: BinaryLike; passphrase?: string })[];
  passphrase?: string;
  cert?: OneOrMany<BinaryLike>;
  ca?: OneOrMany<BinaryLike>;
  crl?: OneOrMany<BinaryLike>;
  ciphers?: string;
  [connectionSetting: string]: unknown;
}

/** Which input was being read when a Fault came. */
export type CredentialStep = 'cert' | 'key' | 'ca' | 'crl' | 'ciphers' | 'pfx';

/** What sets one Node's credentials apart from another's. */
export interface CredentialRules extends PfxAlgorithms {
  /** OpenSSL's security level, from 0 to 5, which bounds the size of keys from below. */
  readonly securityLevel: number;
  /** Checks what is given to the constructor, under the names that the same settings have as options. */
  checkProtocol(settings: Record<string, unknown>): void;
  /** Throws a Fault for a list that this Node refuses. Gives the security level that the list sets, if any. */
  checkCiphers(list: string): number | undefined;
  toError(fault: Fault, step: CredentialStep): Error;
  /** Checks the options and hands them to the context, in this Node's order. */
  configure(credentials: Credentials, options: unknown): void;
}

type ContextRules = Omit<CredentialRules, 'checkProtocol' | 'configure'>;

const derOf = (certificate: Certificate | undefined): Buffer | null =>
  certificate ? copyToBuffer(certificate.der) : null;

/** OpenSSL takes in a whole element before it looks at the type, and has words of its own for what stops it. */
function requireWholeElement(bytes: Uint8Array): Uint8Array {
  const lengthSize = Math.max(0, bytes[1] - 0x80);
  if (lengthSize > 8 || bytesToBigInt(bytes.subarray(2, 2 + lengthSize)) >= 2 ** 31) {
    throw new Fault('pfx-length', 'The PKCS#12 file states an absurd length; it may have been read as text');
  }
  try {
    new DerCursor(bytes, 'ber').element();
    return bytes;
  } catch (error) {
    throw (error as Fault).kind === 'der' ? new Fault('pfx-short', 'The PKCS#12 file ends too soon') : error;
  }
}

/** The methods of Node's native object that take in keys, certificates and cipher lists. */
export class CredentialContext {
  readonly #rules: ContextRules;
  readonly #store: CredentialStore;

  constructor(rules: ContextRules) {
    this.#rules = rules;
    this.#store = new CredentialStore(rules, rules.securityLevel);
  }

  setKey(key: BinaryLike, passphrase?: BinaryLike | null): void {
    this.#withPassphrase(passphrase, (password) => this.#read('key', key, (pem) => this.#store.setKey(pem, password)));
  }

  setCert(cert: BinaryLike): void {
    this.#read('cert', cert, (pem) => this.#store.setCertificate(pem));
  }

  addCACert(ca: BinaryLike): void {
    this.#read('ca', ca, (pem) => this.#store.addAuthorities(pem));
  }

  addCRL(crl: BinaryLike): void {
    this.#read('crl', crl, (pem) => this.#store.addRevocationLists(pem));
  }

  setCiphers(ciphers: string): void {
    const level = this.#step('ciphers', () => this.#rules.checkCiphers(ciphers));
    this.#store.securityLevel = level ?? this.#store.securityLevel;
  }

  loadPKCS12(pfx: BinaryLike, passphrase?: BinaryLike | null): void {
    const bytes = dataBytes(pfx, 'pfx', 'utf8');
    const outline = this.#step('pfx', () => readPfx(requireWholeElement(bytes)));
    this.#withPassphrase(passphrase, (password) => this.#step('pfx', () => this.#store.loadPfx(outline, password)));
  }

  getCertificate(): Buffer | null {
    return derOf(this.#store.certificate);
  }

  getIssuer(): Buffer | null {
    return derOf(this.#store.issuer);
  }

  #step<Result>(step: CredentialStep, action: () => Result): Result {
    return withKeyErrors(action, (fault) => this.#rules.toError(fault, step));
  }

  #read(step: CredentialStep, input: BinaryLike, use: (pem: Uint8Array) => void): void {
    const pem = dataBytes(input, `options.${step}`, 'utf8');
    this.#step(step, () => use(pem));
  }

  #withPassphrase(passphrase: BinaryLike | null | undefined, use: (password: Uint8Array) => void): void {
    const password = copy(dataBytes(passphrase ?? '', 'options.passphrase', 'utf8'));
    try {
      use(password);
    } finally {
      wipe(password);
    }
  }
}

export interface Credentials {
  context: CredentialContext;
  singleUse?: boolean;
}

type ProtocolSettings = [secureProtocol?: string, secureOptions?: number, minVersion?: string, maxVersion?: string];

export interface CredentialsConstructor {
  new (...settings: ProtocolSettings): Credentials;
  (...settings: ProtocolSettings): Credentials;
  readonly prototype: Credentials;
}

export const defineCredentials = (rules: CredentialRules): CredentialsConstructor =>
  callable(
    'SecureContext',
    class {
      context = new CredentialContext(rules);

      constructor(secureProtocol?: string, secureOptions?: number, minVersion?: string, maxVersion?: string) {
        rules.checkProtocol({ secureProtocol, secureOptions, minVersion, maxVersion });
      }
    },
  );

export type CreateCredentials = (options?: CredentialOptions | null) => Credentials;

export function defineCreateCredentials(Class: CredentialsConstructor, rules: CredentialRules): CreateCredentials {
  return function createSecureContext(options) {
    const credentials = new Class();
    rules.configure(credentials, options);
    return credentials;
  };
}
