// Name constraints (RFC 5280 §4.2.1.10). A name that a constraint applies to but that cannot be judged is refused.
import type { Certificate } from './certificate.js';
import type { NameConstraints, Subtree } from './extensions.js';
import { type GeneralName, UTF8_MAILBOX } from './general-name.js';
import { attributeTexts, EMAIL_ADDRESS } from './name.js';
import { claimedHosts, normalizeHost, parentDomain } from './server-identity.js';

/** Every name that constraints apply to. Only for a server does a common name stand for a host. */
export function constrainedNames(certificate: Certificate, isServer: boolean): GeneralName[] {
  const { subject, altNames = [] } = certificate;
  const hosts = isServer && !altNames.some(({ type }) => type === 'dns') ? claimedHosts(certificate) : [];
  return [
    ...(subject.parts.length ? [{ type: 'directory', name: subject } as const] : []),
    ...attributeTexts(subject, EMAIL_ADDRESS).map((text = '') => ({ type: 'email', text }) as const),
    ...hosts.map((text) => ({ type: 'dns', text }) as const),
    ...altNames,
  ];
}

/** For email and URIs: ".b.test" is every host below b.test, and "b.test" is that host alone. */
function hostWithin(host: string, base: string): boolean {
  const [name, domain] = [normalizeHost(host), normalizeHost(base)];
  return !domain || (domain.startsWith('.') ? name.endsWith(domain) : name === domain);
}

/** A wildcard is permitted only if all of its hosts are, and is excluded as soon as one of them is. */
function dnsWithin(host: string, base: string, excluding: boolean): boolean {
  if (hostWithin(host, base) || hostWithin(host, `.${base}`)) return true;
  return excluding && normalizeHost(host) === `*.${parentDomain(normalizeHost(base))}`;
}

function emailWithin(address: string, base: string): boolean | undefined {
  const [at, baseAt] = [address.lastIndexOf('@'), base.lastIndexOf('@')];
  if (at < 0) return undefined;
  const sameMailbox = baseAt <= 0 || address.slice(0, at) === base.slice(0, baseAt);
  return sameMailbox && hostWithin(address.slice(at + 1), base.slice(baseAt + 1));
}

function uriWithin(uri: string, base: string): boolean | undefined {
  const host = /^[a-z][a-z\d+.-]*:\/\/(?:[^/?#@\\]*@)?([\w.-]+)(?::\d*)?(?:[/?#]|$)/i.exec(uri)?.[1];
  return host && !/^[\d.]+$/.test(host) ? hostWithin(host, base) : undefined;
}

/** `base` is an address followed by a mask. */
function ipWithin(address: Uint8Array, base: Uint8Array): boolean | undefined {
  const { length } = address;
  if (![4, 16].includes(length) || ![8, 32].includes(base.length)) return undefined;
  return base.length === 2 * length && address.every((byte, i) => !((byte ^ base[i]) & base[length + i]));
}

/** Undefined when it cannot be told. */
function within(name: GeneralName, { base, bounded }: Subtree, excluding: boolean): boolean | undefined {
  if (bounded) return undefined;
  if (name.type === 'dns' && base.type === 'dns') return dnsWithin(name.text, base.text, excluding);
  if (name.type === 'email' && base.type === 'email') return emailWithin(name.text, base.text);
  if (name.type === 'uri' && base.type === 'uri') return uriWithin(name.text, base.text);
  if (name.type === 'ip' && base.type === 'ip') return ipWithin(name.bytes, base.bytes);
  if (name.type === 'directory' && base.type === 'directory') return name.name.key.startsWith(base.name.key);
  return undefined;
}

/** A constraint applies to names of its own form. Those on email also bind UTF-8 mailboxes (RFC 9598 §6). */
const formOf = (name: GeneralName): string =>
  name.type !== 'other' ? name.type : name.oid === UTF8_MAILBOX ? 'email' : name.oid;

export function satisfiesConstraints(name: GeneralName, constraints: NameConstraints): boolean {
  const applies = ({ base }: Subtree): boolean => formOf(base) === formOf(name);
  const permitted = constraints.permitted.filter(applies);
  return (
    (!permitted.length || permitted.some((subtree) => within(name, subtree, false))) &&
    constraints.excluded.filter(applies).every((subtree) => within(name, subtree, true) === false)
  );
}
