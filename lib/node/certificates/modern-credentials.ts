// The options of createCredentials as Node 26's tls.createSecureContext takes them.
import type { PfxAlgorithms } from '../../formats/pkcs12/pfx.js';
import { codedError, invalidArgType, invalidArgValue, operationFailed, taggedError } from '../support/errors.js';
import { type BinaryLike, dataBytes, VIEW_TYPES } from '../support/input.js';
import { requireInt32, requireInteger, requireObject, requireString } from '../support/validate.js';
import { checkCipherList } from './cipher-list.js';
import type { CredentialContext, CredentialRules, Credentials } from './credentials.js';
import { credentialError, unsupportedOperation } from './errors.js';

type Options = Record<string, unknown>;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
const isBinaryLike = (value: unknown): value is BinaryLike => typeof value === 'string' || ArrayBuffer.isView(value);

function checkProtocol({ secureProtocol, minVersion, maxVersion, secureOptions }: Options): void {
  const show = JSON.stringify;
  for (const [bound, version] of Object.entries({ minimum: minVersion, maximum: maxVersion })) {
    if (version == null) continue;
    if (secureProtocol) {
      const conflict = `TLS protocol version ${show(version)} conflicts with secureProtocol ${show(secureProtocol)}`;
      throw taggedError(TypeError, 'ERR_TLS_PROTOCOL_VERSION_CONFLICT', conflict);
    }
    if (typeof version !== 'string' || !/^TLSv1(\.[1-3])?$/.test(version)) {
      const invalid = `${show(version)} is not a valid ${bound} TLS protocol version`;
      throw taggedError(TypeError, 'ERR_TLS_INVALID_PROTOCOL_VERSION', invalid);
    }
  }
  if (typeof secureProtocol === 'string') {
    const [known, retired] =
      /^(?:(SSLv[23])|SSLv23|TLS(?:v1(?:_[12])?)?)_(?:client_|server_)?method$/.exec(secureProtocol) ?? [];
    const refusal = retired ? `${retired} methods disabled` : `Unknown method: ${secureProtocol}`;
    if (retired || !known) throw codedError(TypeError, 'ERR_TLS_INVALID_PROTOCOL_METHOD', refusal);
  }
  if (secureOptions) requireInteger(secureOptions, 'secureOptions');
}

function checkSessions({ sessionIdContext, ticketKeys, sessionTimeout }: Options): void {
  if (sessionIdContext != null) {
    const name = 'options.sessionIdContext';
    const { length } = dataBytes(requireString(sessionIdContext, name), name, 'utf8');
    if (length > 32) throw new TypeError('ssl session id context too long');
  }
  if (ticketKeys != null) {
    if (!ArrayBuffer.isView(ticketKeys)) throw invalidArgType('options.ticketKeys', VIEW_TYPES, ticketKeys);
    const { byteLength } = ticketKeys;
    if (byteLength !== 48) throw invalidArgValue('options.ticketKeys', byteLength, 'must be exactly 48 bytes');
  }
  if (sessionTimeout != null) requireInt32(sessionTimeout, 'options.sessionTimeout', 0);
}

/** These tune OpenSSL's handshake or load its engines. Having neither, we cannot check them, and so refuse them. */
function refuseOpensslSettings(options: Options): void {
  const names = [
    'ecdhCurve',
    'dhparam',
    'sigalgs',
    'certificateCompression',
    'clientCertEngine',
    'privateKeyIdentifier',
  ];
  const isDefault = (name: string, i: number): boolean => options[name] == null || (i < 2 && options[name] === 'auto');
  const given = names.find((name, i) => !isDefault(name, i));
  if (given) throw unsupportedOperation(`The option "${given}" needs OpenSSL's TLS, and is not supported`);
}

function setCiphers(context: CredentialContext, ciphers: string): void {
  const items = ciphers.split(':');
  if (ciphers && !items.some(Boolean)) throw invalidArgValue('options.ciphers', items);
  context.setCiphers(ciphers);
}

function setKey(context: CredentialContext, key: unknown, passphrase: unknown): void {
  const pem = dataBytes(key, 'options.key', 'utf8');
  context.setKey(pem, passphrase == null ? '' : requireString(passphrase, 'options.passphrase'));
}

function loadPfx(context: CredentialContext, pfx: unknown, passphrase: unknown): void {
  if (!isBinaryLike(pfx)) throw operationFailed('Unable to load PFX certificate');
  const password = passphrase || '';
  if (!isBinaryLike(password)) throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', 'Pass phrase must be a buffer');
  context.loadPKCS12(pfx, password);
}

function configure(credentials: Credentials, given: unknown): void {
  const options = requireObject(given || {}, 'options');
  const { ciphers, ca, cert, key, passphrase, crl, pfx } = options;
  const { context } = credentials;
  checkProtocol(options);
  refuseOpensslSettings(options);
  if (ciphers != null) setCiphers(context, requireString(ciphers, 'options.ciphers'));
  if (ca) for (const item of listOf(ca)) context.addCACert(item as BinaryLike);
  if (cert) for (const item of listOf(cert)) context.setCert(item as BinaryLike);
  // Only in a list may a key or a PKCS#12 file come with a passphrase of its own.
  if (Array.isArray(key)) {
    for (const item of key) {
      const own = item?.passphrase;
      setKey(context, item?.pem === undefined ? item : item.pem, own === undefined ? passphrase : own);
    }
  } else if (key) setKey(context, key, passphrase);
  if (crl != null) for (const item of listOf(crl)) context.addCRL(item as BinaryLike);
  if (Array.isArray(pfx)) for (const item of pfx) loadPfx(context, item?.buf || item, item?.passphrase || passphrase);
  else if (pfx != null) loadPfx(context, pfx, passphrase);
  checkSessions(options);
  if (options.singleUse) credentials.singleUse = true;
}

export const modernCredentialRules = (algorithms: PfxAlgorithms): CredentialRules => ({
  ...algorithms,
  securityLevel: 2,
  checkProtocol,
  checkCiphers: checkCipherList,
  toError: credentialError,
  configure,
});
