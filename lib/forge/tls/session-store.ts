import { fromLatin1, toLatin1 } from '../../primitives/bytes.js';
import { fromBase64, toBase64 } from '../../primitives/radix.js';
import { TLS_1_3 } from '../../tls/protocol.js';
import type { Session, SessionStore } from '../../tls/session.js';
import { CipherSuites, fromVersion, toVersion } from './constants.js';
import type { CachedSession, OrderedSessionCache, SessionCache } from './session-cache.js';

const suiteIdOf = ([high, low]: readonly number[]): number => 256 * high + low;

function toEntry({ id, version, suiteId, secret, peerChain, answer, ticket, ...rest }: Session): CachedSession {
  return {
    id: toLatin1(id),
    version: toVersion(version),
    cipherSuite: Object.values(CipherSuites).find((suite) => suiteIdOf(suite) === suiteId)!,
    compressionMethod: 0,
    sp: {
      ...rest,
      secret: toBase64(secret),
      peerChain: peerChain.map((der) => toBase64(der)),
      answer: answer && { request: toBase64(answer.request), certificate: toBase64(answer.certificate) },
      ticket: ticket && toBase64(ticket),
    },
  };
}

/** Undefined also for an entry that node-forge made. */
function fromEntry(entry: CachedSession | null | undefined): Session | undefined {
  if (typeof entry?.sp?.secret !== 'string') return undefined;
  const { secret, peerChain, answer, ticket, host, ...rest } = entry.sp;
  return {
    ...rest,
    id: fromLatin1(entry.id),
    version: fromVersion(entry.version),
    suiteId: suiteIdOf(entry.cipherSuite),
    host: host ?? undefined,
    secret: fromBase64(secret),
    peerChain: peerChain.map(fromBase64),
    answer: answer ? { request: fromBase64(answer.request), certificate: fromBase64(answer.certificate) } : undefined,
    ticket: ticket ? fromBase64(ticket) : undefined,
  };
}

const isOrdered = (cache: SessionCache): cache is OrderedSessionCache => 'order' in cache && 'cache' in cache;

/** A caller's own cache cannot be searched, so a client's latest session is also filed there under its host. */
const hostKey = (host: string): string => `host:${host}`;

/** A forge session cache as the engine's store, for one connection. */
export class CacheStore implements SessionStore {
  readonly #cache: SessionCache;
  /** The keys that this connection has written or resumed from. */
  readonly #touched = new Set<string>();

  constructor(cache: SessionCache) {
    this.#cache = cache;
  }

  find(id: Uint8Array): Session | undefined {
    const key = toLatin1(id);
    const session = fromEntry(this.#cache.getSession(key));
    if (session?.role === 'server') this.#touched.add(key);
    return session;
  }

  save(session: Session): void {
    const entry = toEntry(session);
    for (const key of this.#keysOf(session)) {
      this.#touched.add(key);
      this.#cache.setSession(key, entry);
    }
  }

  forget(id: Uint8Array): void {
    this.#remove(toLatin1(id));
  }

  /** The session for a client to offer: that of `id` if it came from this host, or else the host's latest. */
  takeForClient(host: string | undefined, id?: string | null): Session | undefined {
    const session =
      (id && this.#takeIfFrom(host, id)) || (host !== undefined && this.#takeIfFrom(host, this.#latestKey(host)));
    if (!session) return undefined;
    for (const key of this.#keysOf(session)) {
      // A ticket that is shown twice lets an observer link the connections (RFC 8446 §C.4).
      if (session.version === TLS_1_3) this.#remove(key);
      else this.#touched.add(key);
    }
    return session;
  }

  /** A session does not outlive a fatal alert (RFC 5246 §7.2.2). */
  forgetOwn(): void {
    for (const key of this.#touched) this.#remove(key);
  }

  #takeIfFrom(host: string | undefined, key: string | undefined): Session | undefined {
    const entry = key ? this.#cache.getSession(key) : undefined;
    const session = fromEntry(entry);
    if (session?.role === 'client' && session.host === host) return session;
    if (key && entry) this.#cache.setSession(key, entry); // Looking took it out.
    return undefined;
  }

  #latestKey(host: string): string | undefined {
    const cache = this.#cache;
    if (!isOrdered(cache)) return hostKey(host);
    const entries = cache.order.map((key) => cache.cache[key]);
    return entries.findLast((entry) => entry?.sp?.role === 'client' && entry.sp.host === host)?.id;
  }

  #keysOf({ id, role, host }: Session): string[] {
    const isFiledByHost = role === 'client' && host !== undefined && !isOrdered(this.#cache);
    return isFiledByHost ? [toLatin1(id), hostKey(host)] : [toLatin1(id)];
  }

  /** A cache with no `removeSession` is taken to be like forge's, where getting an entry removes it. */
  #remove(key: string): void {
    if (this.#cache.removeSession) this.#cache.removeSession(key);
    else this.#cache.getSession(key);
  }
}
