// Extension blocks (RFC 8446 §4.2), and the extensions that both sides read and write alike.
import { concat, fromLatin1, toLatin1 } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import { EXTENSION, type ExtensionName, nameOf } from '../protocol.js';
import type { Terms } from '../state.js';
import { number, parse, parseEmpty, type Reader, vector } from '../wire.js';

/** Extensions to send, in order. Those with no body are left out. */
export type ExtensionBodies = { [Name in ExtensionName]?: Uint8Array | false };

export function writeExtensions(bodies: ExtensionBodies): Uint8Array {
  const entries = Object.entries(bodies) as [ExtensionName, Uint8Array | false | undefined][];
  return vector(2, ...entries.flatMap(([name, body]) => (body ? [number(2, EXTENSION[name]), vector(2, body)] : [])));
}

export class Extensions {
  readonly #bodies = new Map<number, Uint8Array>();

  /** With no reader: none. */
  constructor(reader?: Reader) {
    for (const [type, body] of reader?.list(2, (item) => [item.number(2), item.vector(2)] as const, 0) ?? []) {
      if (this.#bodies.has(type)) refuse('illegal_parameter', `Extension ${type} appears twice in one message.`);
      this.#bodies.set(type, body);
    }
  }

  has(name: ExtensionName): boolean {
    return this.#bodies.has(EXTENSION[name]);
  }

  isLast(name: ExtensionName): boolean {
    return [...this.#bodies.keys()].pop() === EXTENSION[name];
  }

  read<Result>(name: ExtensionName, read: (reader: Reader) => Result): Result | undefined {
    const body = this.#bodies.get(EXTENSION[name]);
    return body && parse(body, `${name} extension`, read);
  }

  require<Result>(name: ExtensionName, read: (reader: Reader) => Result): Result {
    return this.read(name, read) ?? refuse('missing_extension', `The peer did not send the ${name} extension.`);
  }

  /** For an extension that says all by being there. */
  flag(name: ExtensionName): boolean {
    const body = this.#bodies.get(EXTENSION[name]);
    if (body) parseEmpty(body, `${name} extension`);
    return body !== undefined;
  }

  /** An answer holds only what was asked for, and only what belongs in that message. */
  checkAnswers(asked: ExtensionBodies, belonging: readonly ExtensionName[]): void {
    for (const type of this.#bodies.keys()) {
      const name = nameOf(EXTENSION, type);
      if (!name || !asked[name]) {
        refuse('unsupported_extension', `The peer sent extension ${name ?? type}, which we did not offer.`);
      }
      if (!belonging.includes(name)) refuse('illegal_parameter', `The ${name} extension is in the wrong message.`);
    }
  }
}

/** RFC 7301 §3.1. */
export function writeProtocols(protocols: readonly string[]): Uint8Array {
  return vector(2, ...protocols.map((protocol) => vector(1, fromLatin1(protocol))));
}

export function readProtocols(extensions: Extensions): string[] | undefined {
  const readName = (item: Reader): string => toLatin1(item.vector(1, 1));
  return extensions.read('application_layer_protocol_negotiation', (reader) => reader.list(2, readName));
}

const HOST_NAME = 0;

/** RFC 6066 §3. */
export function writeServerName(host: string): Uint8Array {
  return vector(2, concat(number(1, HOST_NAME), vector(2, fromLatin1(host))));
}

export function readServerName(extensions: Extensions): string | undefined {
  const readEntry = (item: Reader) => ({ type: item.number(1), name: toLatin1(item.vector(2, 1)) });
  const entries = extensions.read('server_name', (reader) => reader.list(2, readEntry)) ?? [];
  const [host, ...others] = entries.filter(({ type }) => type === HOST_NAME).map(({ name }) => name);
  if (others.length || (host && !/^[!-~]{1,255}$/.test(host))) {
    refuse('illegal_parameter', 'The server_name extension does not hold one ASCII host name.');
  }
  return host?.toLowerCase();
}

const PEER_ALLOWED_TO_SEND = 1;
const PEER_NOT_ALLOWED_TO_SEND = 2;

/** RFC 6520 §2. */
export const writeHeartbeatMode = (): Uint8Array => number(1, PEER_ALLOWED_TO_SEND);

export function readHeartbeatMode(extensions: Extensions): Terms['heartbeats'] {
  const mode = extensions.read('heartbeat', (reader) => reader.number(1));
  if (mode === undefined) return undefined;
  if (mode !== PEER_ALLOWED_TO_SEND && mode !== PEER_NOT_ALLOWED_TO_SEND) {
    refuse('illegal_parameter', `The heartbeat mode ${mode} is unknown.`);
  }
  return { peerAnswers: mode === PEER_ALLOWED_TO_SEND };
}

const UNCOMPRESSED = 0;

/** RFC 8422 §5.1.2. */
export const writePointFormats = (): Uint8Array => vector(1, number(1, UNCOMPRESSED));

/** RFC 5746 §3.2: empty in a first handshake, which is the only kind that we make. */
export const writeRenegotiationInfo = (): Uint8Array => vector(1);

/** The checks that both hellos share up to TLS 1.2. */
export function checkHelloExtensions12(extensions: Extensions): void {
  if (extensions.read('renegotiation_info', (reader) => reader.vector(1))?.length) {
    refuse('handshake_failure', 'The peer takes this first handshake for a renegotiation.');
  }
  if (extensions.read('ec_point_formats', (reader) => reader.vector(1, 1))?.includes(UNCOMPRESSED) === false) {
    refuse('illegal_parameter', 'The peer does not take uncompressed points.');
  }
}

/** A pre-shared key together with a fresh key exchange (RFC 8446 §4.2.9): the only mode with forward secrecy. */
export const PSK_DHE_KE = 1;
