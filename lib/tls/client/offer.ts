// Writes the ClientHello.
import { concat, EMPTY } from '../../primitives/bytes.js';
import { digest } from '../../primitives/hash/digest.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { encodeMessage } from '../channel.js';
import type { ClientConfig } from '../config.js';
import { type KeyShare, writeKeyShare } from '../groups.js';
import { pskBinder } from '../key-schedule.js';
import {
  type ExtensionBodies,
  PSK_DHE_KE,
  writeHeartbeatMode,
  writePointFormats,
  writeProtocols,
  writeRenegotiationInfo,
  writeServerName,
} from '../messages/extensions.js';
import { writeClientHello } from '../messages/hello.js';
import { TLS_1_2, TLS_1_3 } from '../protocol.js';
import type { Session } from '../session.js';
import { offeredSchemeIds } from '../signatures.js';
import type { Context } from '../state.js';
import type { Suite } from '../suites.js';
import { codes, number, vector } from '../wire.js';

/** A session, with the suite that it was made under. */
export interface Resumption {
  readonly session: Session;
  readonly suite: Suite;
}

/** What a ClientHello is made from, beside the config. */
export interface Draft {
  readonly random: Uint8Array;
  readonly sessionId: Uint8Array;
  /** Only with TLS 1.3 on offer. */
  readonly share?: KeyShare;
  readonly resumption?: Resumption;
  readonly cookie?: Uint8Array;
}

/** A ClientHello that was sent. */
export interface Offer extends Draft {
  readonly legacyVersion: number;
  readonly extensions: ExtensionBodies;
}

/** An address is no host name (RFC 6066 §3). */
const isAddress = (host: string): boolean => host.includes(':') || /^[\d.]+$/.test(host);

function commonExtensions({ host, groups, versions, protocols, offerHeartbeats }: ClientConfig): ExtensionBodies {
  return {
    server_name: host !== undefined && !isAddress(host) && writeServerName(host),
    supported_groups: codes(groups.map((group) => group.id)),
    application_layer_protocol_negotiation: protocols.length > 0 && writeProtocols(protocols),
    heartbeat: offerHeartbeats && writeHeartbeatMode(),
    signature_algorithms: Math.max(...versions) >= TLS_1_2 && codes(offeredSchemeIds()),
  };
}

function extensions12({ sessions }: ClientConfig, { resumption }: Draft): ExtensionBodies {
  const ticket = resumption && resumption.session.version < TLS_1_3 ? resumption.session.ticket : undefined;
  return {
    extended_master_secret: EMPTY,
    session_ticket: sessions && (ticket ?? EMPTY),
    ec_point_formats: writePointFormats(),
    renegotiation_info: writeRenegotiationInfo(),
  };
}

function extensions13({ versions, sessions }: ClientConfig, share: KeyShare, cookie?: Uint8Array): ExtensionBodies {
  return {
    supported_versions: codes(versions, 1),
    key_share: vector(2, writeKeyShare(share)),
    cookie: cookie && vector(2, cookie),
    psk_key_exchange_modes: sessions && vector(1, number(1, PSK_DHE_KE)),
  };
}

/** RFC 8446 §4.2.11, with a binder of zeros for now. */
function pskExtension({ session, suite }: Resumption, now: number): Uint8Array {
  const obfuscatedAge = (now - session.createdAt + (session.ageAdd ?? 0)) >>> 0;
  const identities = vector(2, vector(2, session.ticket ?? EMPTY), number(4, obfuscatedAge));
  return concat(identities, vector(2, vector(1, new Uint8Array(suite.hash.size))));
}

/** §4.2.11.2: the binder ends the hello, and covers all before the list of binders. */
function fillInBinder({ transcript }: Context, body: Uint8Array, hash: HashSpec, psk: Uint8Array): void {
  const listSize = 2 + 1 + hash.size;
  const truncated = encodeMessage('client_hello', body).subarray(0, -listSize);
  body.set(pskBinder(hash, psk, digest(hash, transcript.bytes(), truncated)), body.length - hash.size);
}

export function sendClientHello(context: Context<ClientConfig>, draft: Draft): Offer {
  const { config } = context;
  const psk = draft.resumption?.session.version === TLS_1_3 ? draft.resumption : undefined;
  const extensions = {
    ...commonExtensions(config),
    ...(Math.min(...config.versions) < TLS_1_3 && extensions12(config, draft)),
    ...(draft.share && extensions13(config, draft.share, draft.cookie)),
    pre_shared_key: psk && pskExtension(psk, config.now()), // It must come last.
  };
  const offer = { ...draft, legacyVersion: Math.min(Math.max(...config.versions), TLS_1_2), extensions };
  const suiteIds = config.suites.map((suite) => suite.id);
  const body = writeClientHello(offer, suiteIds, extensions);
  if (psk) fillInBinder(context, body, psk.suite.hash, psk.session.secret);
  context.channel.send('client_hello', body);
  return offer;
}
