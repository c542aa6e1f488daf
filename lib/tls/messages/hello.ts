// ClientHello and ServerHello (RFC 8446 §4.1.2, §4.1.3; RFC 5246 §7.4.1).
import { concat, equal, fromLatin1 } from '../../primitives/bytes.js';
import { digest } from '../../primitives/hash/digest.js';
import { SHA256 } from '../../primitives/hash/sha2.js';
import { refuse } from '../alert.js';
import { RANDOM_SIZE, TLS_1_2, TLS_1_3 } from '../protocol.js';
import { SESSION_ID_SIZE } from '../session.js';
import { codes, number, parse, type Reader, vector } from '../wire.js';
import { type ExtensionBodies, Extensions, writeExtensions } from './extensions.js';

export const NO_COMPRESSION = 0;

interface HelloStart {
  /** At most TLS 1.2: later versions are named in an extension. */
  readonly legacyVersion: number;
  readonly random: Uint8Array;
  readonly sessionId: Uint8Array;
}

export interface ClientHello extends HelloStart {
  readonly suiteIds: readonly number[];
  readonly compressions: Uint8Array;
  readonly extensions: Extensions;
}

export interface ServerHello extends HelloStart {
  readonly suiteId: number;
  readonly extensions: Extensions;
}

function readStart(reader: Reader): HelloStart {
  return {
    legacyVersion: reader.number(2),
    random: reader.take(RANDOM_SIZE),
    sessionId: reader.vector(1, 0, SESSION_ID_SIZE),
  };
}

function writeStart({ legacyVersion, random, sessionId }: HelloStart): Uint8Array {
  return concat(number(2, legacyVersion), random, vector(1, sessionId));
}

/** Before TLS 1.3 a hello may end without the block. */
const readLastExtensions = (reader: Reader): Extensions => new Extensions(reader.remaining ? reader : undefined);

export function readClientHello(body: Uint8Array): ClientHello {
  return parse(body, 'client_hello', (reader) => ({
    ...readStart(reader),
    suiteIds: reader.codes(),
    compressions: reader.vector(1, 1),
    extensions: readLastExtensions(reader),
  }));
}

export function writeClientHello(
  start: HelloStart,
  suiteIds: readonly number[],
  extensions: ExtensionBodies,
): Uint8Array {
  return concat(writeStart(start), codes(suiteIds), vector(1, number(1, NO_COMPRESSION)), writeExtensions(extensions));
}

export function readServerHello(body: Uint8Array): ServerHello {
  return parse(body, 'server_hello', (reader) => {
    const start = readStart(reader);
    const suiteId = reader.number(2);
    if (reader.number(1) !== NO_COMPRESSION) refuse('illegal_parameter', 'The server chose compression.');
    return { ...start, suiteId, extensions: readLastExtensions(reader) };
  });
}

export function writeServerHello(start: HelloStart, suiteId: number, extensions: ExtensionBodies): Uint8Array {
  const block = Object.values(extensions).some(Boolean) ? [writeExtensions(extensions)] : [];
  return concat(writeStart(start), number(2, suiteId), number(1, NO_COMPRESSION), ...block);
}

/** The random that makes a ServerHello a HelloRetryRequest. */
export const retryRandom = (): Uint8Array => digest(SHA256, fromLatin1('HelloRetryRequest'));

const downgradeMark = (version: number): Uint8Array => fromLatin1(`DOWNGRD${version === TLS_1_2 ? '\x01' : '\x00'}`);
const MARK_OFFSET = 24;

/** A server that settles for less than its best says so in its random, which the handshake signs (RFC 8446 §4.1.3). */
export function markDowngrade(random: Uint8Array, version: number, best: number): Uint8Array {
  if (version < best && best >= TLS_1_2) random.set(downgradeMark(version), MARK_OFFSET);
  return random;
}

export function checkDowngrade(random: Uint8Array, version: number, best: number): void {
  const isMarkedAs = (marked: number): boolean => equal(random.subarray(MARK_OFFSET), downgradeMark(marked));
  if (version < best && ((best === TLS_1_3 && isMarkedAs(TLS_1_2)) || (best >= TLS_1_2 && isMarkedAs(TLS_1_2 - 1)))) {
    refuse('illegal_parameter', 'The server knows a later version than it chose: the hello was downgraded on its way.');
  }
}
