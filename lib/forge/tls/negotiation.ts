// Reads the options that say what a handshake may agree on. A mistake in them is a TypeError.
import { normalizeHost } from '../../formats/x509/server-identity.js';
import type { CommonConfig } from '../../tls/config.js';
import { type Group, GROUPS } from '../../tls/groups.js';
import { TLS_1_0, TLS_1_1, TLS_1_2, TLS_1_3, versionName } from '../../tls/protocol.js';
import { fitsVersion, isModern, type Suite, SUITES } from '../../tls/suites.js';
import { fromVersion } from './constants.js';
import type { ConnectionOptions, Settings } from './types.js';

export type Negotiable = Pick<CommonConfig, 'versions' | 'suites' | 'groups' | 'protocols'> & {
  readonly host?: string;
};

function mistake(message: string): never {
  throw new TypeError(message);
}

function readList<Given, Item>(
  list: readonly Given[],
  option: string,
  find: (given: Given) => Item | undefined,
): Item[] {
  if (!Array.isArray(list) || !list.length) mistake(`${option} must be an array that is not empty.`);
  return [...new Set(list.map((given, i) => find(given) ?? mistake(`${option}[${i}] is not supported.`)))];
}

function readSuites({ cipherSuites }: Settings): Suite[] {
  if (!cipherSuites) return SUITES.filter(isModern);
  return readList(cipherSuites, 'cipherSuites', (given) => {
    if (typeof given === 'string') return SUITES.find(({ name }) => name === given);
    const bytes = (given as { id?: readonly number[] })?.id ?? (given as readonly number[]);
    return SUITES.find(({ id }) => bytes?.length === 2 && bytes[0] === id >> 8 && bytes[1] === (id & 255));
  });
}

function readVersions(
  option: ConnectionOptions['version'],
  suites: readonly Suite[],
  { getSignature }: Settings,
): number[] {
  const hasSuite = (version: number): boolean => suites.some((suite) => fitsVersion(suite, version));
  if (!option) {
    // A `getSignature` written for forge cannot make the RSA-PSS signatures of TLS 1.3.
    return getSignature && hasSuite(TLS_1_2) ? [TLS_1_2] : [TLS_1_3, TLS_1_2].filter(hasSuite);
  }
  const known = [TLS_1_3, TLS_1_2, TLS_1_1, TLS_1_0];
  const named = readList([option].flat(), 'version', (given) => known.find((code) => code === fromVersion(given)));
  const unserved = named.find((version) => !hasSuite(version));
  if (unserved) {
    const example = SUITES.find((suite) => fitsVersion(suite, unserved) && suite.keyExchange !== 'ECDHE_ECDSA');
    mistake(
      `No enabled cipher suite works with ${versionName(unserved)}: name one in cipherSuites, such as ${example?.name}.`,
    );
  }
  return known.filter((version) => named.includes(version));
}

function readGroups({ groups }: Settings): readonly Group[] {
  return groups ? readList(groups, 'groups', (given) => GROUPS.find(({ name }) => name === given)) : GROUPS;
}

function readHost({ virtualHost, extensions }: Settings): string | undefined {
  const [host, other] = [virtualHost, extensions?.server_name].flatMap((name) =>
    name ? normalizeHost(String(name)) : [],
  );
  if (other !== undefined && other !== host) mistake('virtualHost and extensions.server_name name different hosts.');
  if (host !== undefined && !/^[!-~]{1,255}$/.test(host)) {
    mistake('virtualHost must be a host name in ASCII (an international one in its "xn--" form) or an IP address.');
  }
  return host;
}

function readProtocols({ extensions }: Settings): string[] {
  const { application_layer_protocol_negotiation: protocols = [], ...others } = extensions ?? {};
  const unknown = Object.keys(others).find((name) => name !== 'server_name');
  if (unknown) mistake(`The extension "${unknown}" is not supported.`);
  if (Array.isArray(protocols) && !protocols.length) return [];
  const isName = (given: string): boolean => typeof given === 'string' && /^[^\u0100-\uffff]{1,255}$/.test(given);
  return readList(protocols, 'application_layer_protocol_negotiation', (given) => (isName(given) ? given : undefined));
}

export function readNegotiable(settings: Settings, version: ConnectionOptions['version']): Negotiable {
  const named = readSuites(settings);
  const versions = readVersions(version, named, settings);
  const suites = named.filter((suite) => versions.some((enabled) => fitsVersion(suite, enabled)));
  return {
    versions,
    suites,
    groups: readGroups(settings),
    protocols: readProtocols(settings),
    host: readHost(settings),
  };
}
