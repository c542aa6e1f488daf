import nodeForge from 'node-forge';
import type { CipherSuite, Version } from './constants.js';

/** Plain data, which survives JSON. It holds the session's secret. */
export interface CachedSession {
  id: string;
  version: Version;
  cipherSuite: CipherSuite;
  compressionMethod: 0;
  /** The security parameters; bytes are in base64. */
  sp: {
    role: 'client' | 'server';
    host?: string;
    secret: string;
    peerChain: string[];
    answer?: { request: string; certificate: string };
    createdAt: number;
    expiresAt: number;
    ticket?: string;
    ageAdd?: number;
  };
}

/** Ids are binary strings. */
export interface SessionCache {
  getSession(id: string): CachedSession | null | undefined;
  setSession(id: string, session: CachedSession): void;
  removeSession?(id: string): void;
}

/** forge's cache: entries by hex id, the oldest first in `order`. */
export interface OrderedSessionCache extends SessionCache {
  cache: Record<string, CachedSession>;
  capacity: number;
  order: string[];
  /** Takes the entry out. With no id it takes the oldest. */
  getSession(id?: string): CachedSession | null;
  removeSession(id: string): void;
  clear(): void;
}

const { bytesToHex } = nodeForge.util;

function isCache(value: unknown): value is SessionCache {
  const cache = value as Partial<SessionCache> | undefined;
  return typeof cache?.getSession === 'function' && typeof cache.setSession === 'function';
}

/** A cache is given back as it is. Any other object becomes the storage of a new one. */
export function createSessionCache<Cache extends SessionCache>(cache: Cache): Cache;
export function createSessionCache(storage?: object | null, capacity?: number): OrderedSessionCache;
export function createSessionCache(storage?: object | null, capacity?: number): SessionCache {
  if (isCache(storage)) return storage;
  const take = (key: string): CachedSession | null => {
    const at = self.order.indexOf(key);
    if (at < 0) return null;
    const session = self.cache[key] ?? null;
    self.order.splice(at, 1);
    delete self.cache[key];
    return session;
  };
  const shrinkTo = (size: number): void => {
    while (self.order.length > size) take(self.order[0]);
  };
  const self: OrderedSessionCache = {
    cache: (storage ?? {}) as OrderedSessionCache['cache'],
    capacity: Math.max(capacity || 100, 1),
    order: Object.keys(storage ?? {}),
    getSession: (id) => take(id ? bytesToHex(id) : self.order[0]),
    setSession(id, session) {
      const key = bytesToHex(id);
      take(key);
      shrinkTo(Math.max(self.capacity - 1, 0));
      self.order.push(key);
      self.cache[key] = session;
    },
    removeSession: (id) => void take(bytesToHex(id)),
    clear: () => shrinkTo(0),
  };
  shrinkTo(self.capacity);
  return self;
}
