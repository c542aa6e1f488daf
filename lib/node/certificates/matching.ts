// checkHost, checkEmail and checkIP, by OpenSSL's rules. Names are compared as bytes, here one character each.
import { UTF8_STRING, attributeTexts, COMMON_NAME, EMAIL_ADDRESS, foldCase } from '../../formats/x509/name.js';
import type { Certificate } from '../../formats/x509/certificate.js';
import { namesOfType, UTF8_MAILBOX } from '../../formats/x509/general-name.js';
import { hasIpAddress, parseIpAddress } from '../../formats/x509/ip-address.js';
import { toLatin1 } from '../../primitives/bytes.js';
import { stringToBytes } from '../support/encoding.js';
import { codedError, type CodedError, invalidArgValue, operationFailed } from '../support/errors.js';
import { requireBoolean, requireObject, requireString } from '../support/validate.js';

export interface X509CheckOptions {
  /** When the subject counts. By default, only if there is no alternative name of the kind sought. */
  subject?: 'always' | 'default' | 'never' | undefined;
  wildcards?: boolean | undefined;
  partialWildcards?: boolean | undefined;
  multiLabelWildcards?: boolean | undefined;
  singleLabelSubdomains?: boolean | undefined;
}

type Rules = Required<X509CheckOptions>;

function readRules(options: unknown = {}): Rules {
  const given = requireObject(options, 'options');
  const { subject = 'default' } = given;
  requireString(subject, 'options.subject');
  const rules = { wildcards: true, partialWildcards: true, multiLabelWildcards: false, singleLabelSubdomains: false };
  for (const flag of Object.keys(rules) as (keyof typeof rules)[]) {
    if (given[flag] !== undefined) rules[flag] = requireBoolean(given[flag], `options.${flag}`);
  }
  if (subject !== 'default' && subject !== 'always' && subject !== 'never') {
    throw invalidArgValue('options.subject', subject);
  }
  return { ...rules, subject };
}

const invalidName = (): CodedError => codedError(TypeError, 'ERR_INVALID_ARG_VALUE', 'Invalid name');
const asBytes = (text: string): string => toLatin1(stringToBytes(text, 'utf8'));

/** One zero byte may end the name, as in C. */
function soughtName(text: string): string {
  const name = asBytes(text).replace(/([^])\0$/, '$1');
  if (name.includes('\0')) throw invalidName();
  return name;
}

/** The first name that matches: among `altNames`, then among the subject's attributes of the type `oid`. */
function findName(
  { subject }: Certificate,
  altNames: readonly string[],
  oid: string,
  rules: Rules,
  matches: (name: string) => boolean,
): string | undefined {
  const usesSubject = rules.subject === 'always' || (rules.subject === 'default' && !altNames.length);
  const inSubject = usesSubject ? attributeTexts(subject, oid).map((text) => text && asBytes(text)) : [];
  return [...altNames, ...inSubject].find((name) => {
    if (name === undefined) throw operationFailed('Operation failed');
    return name && !name.includes('\0') && matches(name);
  });
}

const isLabel = (label: string): boolean => /^[a-z\d-]+$/.test(label) && !/^-|-$/.test(label);

/** Undefined unless the first of three or more plain labels has one "*", at either end. */
function matchWildcard(pattern: string, host: string, rules: Rules): boolean | undefined {
  const [first, ...others] = pattern.split('.');
  const [before, after, surplus] = first.split('*');
  if (after === undefined || surplus !== undefined || (before && after) || others.length < 2) return undefined;
  const isPartial = first !== '*';
  // OpenSSL judges the label as if the "*" were not there.
  const fits = !isPartial || (rules.partialWildcards && isLabel(before + after) && !first.startsWith('xn--'));
  if (!fits || !others.every(isLabel)) return undefined;
  const suffix = pattern.slice(before.length + 1);
  if (host.length < pattern.length - 1 || !host.startsWith(before) || !host.endsWith(suffix)) return false;
  const covered = host.slice(before.length, -suffix.length);
  if (isPartial) return !host.startsWith('xn--') && /^([a-z\d-]*|\*)$/.test(covered);
  return (rules.multiLabelWildcards ? /^([a-z\d.-]+|\*)$/ : /^([a-z\d-]+|\*)$/).test(covered);
}

function matchesHost(pattern: string, host: string, rules: Rules): boolean {
  // A leading dot asks for any name below the domain.
  if (/^\../s.test(host)) {
    return pattern.endsWith(host) && !(rules.singleLabelSubdomains && pattern.slice(0, -host.length).includes('.'));
  }
  return (rules.wildcards ? matchWildcard(pattern, host, rules) : undefined) ?? pattern === host;
}

/** The certificate's own name that matches. */
export function checkHost(certificate: Certificate, name: string, options: unknown): string | undefined {
  requireString(name, 'name');
  const [rules, host] = [readRules(options), foldCase(soughtName(name))];
  const matches = (pattern: string): boolean => matchesHost(foldCase(pattern), host, rules);
  return findName(certificate, namesOfType(certificate.altNames, 'dns'), COMMON_NAME, rules, matches);
}

/** Case counts before the last "@" only. */
const foldDomain = (address: string): string => address.replace(/@[^@]*$/, foldCase);

export function checkEmail(certificate: Certificate, email: string, options: unknown): string | undefined {
  requireString(email, 'email');
  const [rules, address] = [readRules(options), foldDomain(soughtName(email))];
  const mailboxes = (certificate.altNames ?? []).flatMap((name) =>
    name.type === 'other' && name.oid === UTF8_MAILBOX && name.value.tag === UTF8_STRING
      ? toLatin1(name.value.content)
      : namesOfType([name], 'email'),
  );
  return findName(certificate, mailboxes, EMAIL_ADDRESS, rules, (name) => foldDomain(name) === address) && email;
}

export function checkIP(certificate: Certificate, ip: string, options: unknown): string | undefined {
  requireString(ip, 'ip');
  readRules(options);
  const address = parseIpAddress(ip.split('\0')[0]); // Node reads it as C would.
  if (!address) throw invalidName();
  return hasIpAddress(certificate, address) ? ip : undefined;
}
