// The key schedule of TLS 1.3 (RFC 8446 §7). Secret: every input and output but the transcript hashes.
import { concat, EMPTY, fromLatin1, wipe } from '../primitives/bytes.js';
import { digest } from '../primitives/hash/digest.js';
import type { HashSpec } from '../primitives/hash/types.js';
import { hkdfExpand, hkdfExtract } from '../primitives/kdf/hkdf.js';
import { hmac } from '../primitives/mac/hmac.js';
import type { Role } from './protocol.js';
import { BULK_CIPHERS, type Suite } from './suites.js';
import { number, vector } from './wire.js';

/** By the role that writes under each. */
export type TrafficSecrets = Readonly<Record<Role, Uint8Array>>;

export interface HandshakeSecrets extends TrafficSecrets {
  readonly suite: Suite;
  readonly master: Uint8Array;
}

function expandLabel(hash: HashSpec, secret: Uint8Array, label: string, context: Uint8Array, length = hash.size) {
  const info = concat(number(2, length), vector(1, fromLatin1(`tls13 ${label}`)), vector(1, context));
  return hkdfExpand(hash, secret, info, length);
}

function earlySecret(hash: HashSpec, psk: Uint8Array = new Uint8Array(hash.size)): Uint8Array {
  return hkdfExtract(hash, EMPTY, psk);
}

function nextStage(hash: HashSpec, previous: Uint8Array, input: Uint8Array): Uint8Array {
  return hkdfExtract(hash, expandLabel(hash, previous, 'derived', digest(hash)), input);
}

/** `helloHash` is the transcript up to the ServerHello. Wipes `shared`. */
export function handshakeSecrets(
  suite: Suite,
  psk: Uint8Array | undefined,
  shared: Uint8Array,
  helloHash: Uint8Array,
): HandshakeSecrets {
  const { hash } = suite;
  const secret = nextStage(hash, earlySecret(hash, psk), shared);
  const client = expandLabel(hash, secret, 'c hs traffic', helloHash);
  const server = expandLabel(hash, secret, 's hs traffic', helloHash);
  const master = nextStage(hash, secret, new Uint8Array(hash.size));
  wipe(secret, shared);
  return { suite, client, server, master };
}

/** `transcriptHash` runs up to the server's Finished. */
export function applicationSecrets({ suite, master }: HandshakeSecrets, transcriptHash: Uint8Array): TrafficSecrets {
  return {
    client: expandLabel(suite.hash, master, 'c ap traffic', transcriptHash),
    server: expandLabel(suite.hash, master, 's ap traffic', transcriptHash),
  };
}

/** `transcriptHash` runs up to the client's Finished. This is the last use of `secrets`, which it wipes. */
export function resumptionSecret(secrets: HandshakeSecrets, transcriptHash: Uint8Array): Uint8Array {
  const secret = expandLabel(secrets.suite.hash, secrets.master, 'res master', transcriptHash);
  wipe(secrets.master, secrets.client, secrets.server);
  return secret;
}

/** §4.6.1. */
export function ticketPsk(hash: HashSpec, resumption: Uint8Array, nonce: Uint8Array): Uint8Array {
  return expandLabel(hash, resumption, 'resumption', nonce);
}

/** §4.4.4. */
export function finishedMac(hash: HashSpec, trafficSecret: Uint8Array, transcriptHash: Uint8Array): Uint8Array {
  return hmac(hash, expandLabel(hash, trafficSecret, 'finished', EMPTY), transcriptHash);
}

/** §4.2.11.2. `transcriptHash` runs up to the binders of the ClientHello. */
export function pskBinder(hash: HashSpec, psk: Uint8Array, transcriptHash: Uint8Array): Uint8Array {
  return finishedMac(hash, expandLabel(hash, earlySecret(hash, psk), 'res binder', digest(hash)), transcriptHash);
}

/** §7.2. */
export function nextTrafficSecret(hash: HashSpec, secret: Uint8Array): Uint8Array {
  return expandLabel(hash, secret, 'traffic upd', EMPTY);
}

/** §7.3. */
export function trafficKeys({ hash, cipher }: Suite, secret: Uint8Array): { key: Uint8Array; iv: Uint8Array } {
  return {
    key: expandLabel(hash, secret, 'key', EMPTY, BULK_CIPHERS[cipher].keySize),
    iv: expandLabel(hash, secret, 'iv', EMPTY, 12),
  };
}
