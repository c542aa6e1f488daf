// Certificate and CertificateRequest (RFC 8446 §4.4.2, §4.3.2; RFC 5246 §7.4.2, §7.4.4).
import { concat, EMPTY } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import { type ExtensionName, TLS_1_2, TLS_1_3 } from '../protocol.js';
import { codes, parse, type Reader, vector } from '../wire.js';
import { Extensions, writeExtensions } from './extensions.js';

/** ClientCertificateType. `ecdsa_sign` covers Ed25519 too (RFC 8422 §5.5). */
export const RSA_SIGN = 1;
export const ECDSA_SIGN = 64;

/** So that the request fits its length fields. A longer list is left out, which asks for any issuer. */
const MAX_AUTHORITIES_SIZE = 0xff00;

/** Extensions that we know and that have no place in a CertificateRequest (RFC 8446 §4.2). */
const MISPLACED: readonly ExtensionName[] = [
  'server_name',
  'supported_groups',
  'key_share',
  'pre_shared_key',
  'supported_versions',
  'early_data',
  'cookie',
];

export interface CertificateRequest {
  /** What the rest was read from. */
  readonly body: Uint8Array;
  /** The kinds of key that the server takes. TLS 1.3 has no such list, and reads as both. */
  readonly types: Uint8Array;
  /** None before TLS 1.2. */
  readonly schemeIds: readonly number[];
  /** Distinguished names, in DER. */
  readonly authorities: readonly Uint8Array[];
}

/** The context tells apart requests made after the handshake, which we neither make nor offer to take. */
function readEmptyContext(reader: Reader): void {
  if (reader.vector(1).length) refuse('illegal_parameter', 'A certificate_request_context is not empty.');
}

export function readCertificates(body: Uint8Array, version: number): Uint8Array[] {
  const readEntry = (entry: Reader): Uint8Array => {
    const certificate = entry.vector(3, 1);
    if (version === TLS_1_3) new Extensions(entry).checkAnswers({}, []);
    return certificate;
  };
  return parse(body, 'certificate message', (reader) => {
    if (version === TLS_1_3) readEmptyContext(reader);
    return reader.list(3, readEntry, 0);
  });
}

export function writeCertificates(chain: readonly Uint8Array[], version: number): Uint8Array {
  const [context, extensions] = version === TLS_1_3 ? [vector(1), vector(2)] : [EMPTY, EMPTY];
  return concat(context, vector(3, ...chain.flatMap((certificate) => [vector(3, certificate), extensions])));
}

const readAuthorities = (reader: Reader): Uint8Array[] => reader.list(2, (name) => name.vector(2, 1), 0);

export function readCertificateRequest(body: Uint8Array, version: number): CertificateRequest {
  return parse(body, 'certificate_request', (reader) => {
    if (version < TLS_1_3) {
      const types = reader.vector(1, 1);
      return {
        body,
        types,
        schemeIds: version === TLS_1_2 ? reader.codes() : [],
        authorities: readAuthorities(reader),
      };
    }
    readEmptyContext(reader);
    const extensions = new Extensions(reader);
    const misplaced = MISPLACED.find((name) => extensions.has(name));
    if (misplaced) refuse('illegal_parameter', `The ${misplaced} extension is in the wrong message.`);
    return {
      body,
      types: Uint8Array.of(RSA_SIGN, ECDSA_SIGN),
      schemeIds: extensions.require('signature_algorithms', (list) => list.codes()),
      authorities: extensions.read('certificate_authorities', readAuthorities) ?? [],
    };
  });
}

export function writeCertificateRequest(
  schemeIds: readonly number[],
  authorities: readonly Uint8Array[],
  version: number,
): Uint8Array {
  const allNames = concat(...authorities.map((name) => vector(2, name)));
  const names = allNames.length > MAX_AUTHORITIES_SIZE ? EMPTY : allNames;
  if (version < TLS_1_3) {
    const schemes = version === TLS_1_2 ? codes(schemeIds) : EMPTY;
    return concat(vector(1, Uint8Array.of(RSA_SIGN, ECDSA_SIGN)), schemes, vector(2, names));
  }
  const extensions = {
    signature_algorithms: codes(schemeIds),
    certificate_authorities: names.length > 0 && vector(2, names),
  };
  return concat(vector(1), writeExtensions(extensions));
}
