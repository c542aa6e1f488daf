// Whether a certificate is for the server that a TLS client meant to reach (RFC 9525 §6).
import type { Certificate } from './certificate.js';
import { namesOfType } from './general-name.js';
import { hasIpAddress, parseIpAddress } from './ip-address.js';
import { attributeTexts, COMMON_NAME, foldCase } from './name.js';

/** Lower case, without the dot that marks an absolute name. */
export const normalizeHost = (host: string): string => foldCase(host).replace(/\.$/, '');

const isHostName = (text: string): boolean => text.split('.').every((label) => /^[\w-]+$/.test(label));

/** "b.test" for "a.b.test"; empty for a name of one label. */
export const parentDomain = (host: string): string => host.replace(/^[^.]*\.?/, '');

/**
 * The host names and wildcards that a certificate claims. As in Node, common names count when it has no DNS name.
 * Name constraints are checked against this same list.
 */
export function claimedHosts({ altNames, subject, hasDamagedExtension }: Certificate): string[] {
  const hosts = namesOfType(altNames, 'dns').map(normalizeHost);
  if (hosts.length || hasDamagedExtension) return hosts;
  return attributeTexts(subject, COMMON_NAME)
    .map((text = '') => normalizeHost(text))
    .filter((text) => isHostName(text.replace(/^\*\./, '')));
}

/**
 * `host` is an IP address, which may be in brackets, or a name in ASCII. A wildcard stands for one whole label, the
 * first, and needs two more after it.
 */
export function matchesServer(certificate: Certificate, host: string): boolean {
  const name = normalizeHost(host);
  const address = parseIpAddress(name.replace(/^\[(.*)]$/, '$1'));
  if (address) return hasIpAddress(certificate, address);
  const parent = parentDomain(name);
  const accepted = parent.includes('.') ? [name, `*.${parent}`] : [name];
  return isHostName(name) && claimedHosts(certificate).some((claim) => accepted.includes(claim));
}
