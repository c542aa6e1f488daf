// Certificates, their paths, revocation lists and SPKACs.
import assert from 'node:assert/strict';
import { createPrivateKey, sign } from 'node:crypto';
import crypto from 'crypto-anywhere';
import { readLeadingCertificate } from '../../../dist/esm/formats/x509/certificate.js';
import { readRevocationList } from '../../../dist/esm/formats/x509/crl.js';
import { validatePath } from '../../../dist/esm/formats/x509/path.js';
import { matchesServer } from '../../../dist/esm/formats/x509/server-identity.js';
import { verifySigned } from '../../../dist/esm/formats/x509/signature.js';
import { subjectKey } from '../../../dist/esm/formats/x509/subject-key.js';
import { TrustStore } from '../../../dist/esm/formats/x509/trust-store.js';
import { readSpkac } from '../../../dist/esm/formats/spkac.js';
import { CERTIFICATES, CRL, SPKACS } from '../../fixtures/certificates.js';
import * as make from '../../support/certificate-builder.js';
import { bytes, hex } from '../../support/samples.js';
import { derMutator } from '../mutators/der.js';
import { unlessRefused } from '../oracle.js';
import { useCertificate, useKey } from '../use.js';

const { element, fromPem, sequence, toPem } = make;

/** A leaf, an intermediate and a root, with every extension and kind of name that path validation reads. */
function constrainedChain() {
  const company = make.organization('Example');
  const [leaf, middle, root] = ['example.test', 'Middle', 'Root'].map((text) =>
    make.name(company, [make.commonName(text), make.emailAddress('user@example.test')]),
  );
  const names = [make.dns('example.test'), make.email('user@example.test'), make.directory(company)];
  const altNames = make.altNames(
    ...names,
    make.dns('*.example.test'),
    make.uri('https://www.example.test/'),
    make.ip('c0000201'),
    make.otherName('1.3.6.1.4.1.311.20.2.3', make.utf8('user')),
    element(0x88, hex('2a03')),
  );
  const constraints = make.nameConstraints({
    permitted: [...names, make.uri('.example.test'), make.ip('c0000200ffffff00')],
    excluded: [make.dns('bad.test'), make.email('.bad.test'), make.ip('00'.repeat(32))],
  });
  const authority = [make.basicConstraints(true, 1), make.keyUsage(4), constraints];
  const usage = [make.keyUsage(0x80), make.extendedKeyUsage('1.3.6.1.5.5.7.3.1')];
  return [
    { subject: leaf, issuer: middle, key: 1, signer: 2, extensions: [altNames, ...usage, make.authorityKeyId('id')] },
    { subject: middle, issuer: root, key: 2, signer: 3, extensions: [...authority, make.subjectKeyId('id')] },
    { subject: root, key: 3, signer: 3, extensions: authority },
  ].map(make.certificate);
}

const CHAIN = constrainedChain();
const FILES = [...Object.values(CERTIFICATES).map(fromPem), ...CHAIN];
const SPKAC_FILES = Object.values(SPKACS).map((text) => Buffer.from(text, 'base64'));
const mutate = derMutator([...FILES, fromPem(CRL)]);

const PARSED = FILES.map(readLeadingCertificate);
const PARSED_CHAIN = PARSED.slice(-3);
const issuerOf = (signed) =>
  PARSED.find((other) => other.subject.key === signed.issuer.key && verifySigned(signed, subjectKey(other)));
const ISSUERS = PARSED.map(issuerOf);
const ISSUER_KEYS = ISSUERS.map(({ der }) => new crypto.X509Certificate(der).publicKey);

const parseSpkac = (der) => readSpkac(Buffer.from(der.toString('base64')));
const signedParts = ({ body, signature }) => Buffer.concat([body, signature]).toString('hex');
const GENUINE = new Set([...PARSED, readRevocationList(fromPem(CRL)), ...SPKAC_FILES.map(parseSpkac)].map(signedParts));

/** For what has verified. Only its unsigned envelope may have changed. */
function requireGenuine(signed, input) {
  const isInInput = input.includes(signed.body) && input.includes(signed.signature);
  assert(isInInput && GENUINE.has(signedParts(signed)), 'A changed body or signature never verifies');
}

function isTrusted(presented, anchor) {
  const path = validatePath(presented, { store: new TrustStore([anchor]), time: Date.UTC(2030, 0), purpose: 'server' });
  for (const host of ['www.example.test', '192.0.2.1']) matchesServer(presented[0], host);
  return path.every(({ problems }) => !problems.length);
}

function tryCertificate(random) {
  const at = random.below(FILES.length);
  const input = mutate(FILES[at], random);
  const certificate = unlessRefused(() => new crypto.X509Certificate(input));
  if (!certificate) return false;
  useCertificate(certificate, random);
  const key = unlessRefused(() => certificate.publicKey);
  if (key && random.oneIn(4)) useKey(key, random);
  if (random.oneIn(4)) unlessRefused(() => crypto.createCredentials({ cert: toPem(input) }));
  const parsed = readLeadingCertificate(input);
  if (random.oneIn(2) ? certificate.verify(ISSUER_KEYS[at]) : isTrusted([parsed], ISSUERS[at]))
    requireGenuine(parsed, input);
  return true;
}

const SIGNERS = [2, 3, 3].map((seed) =>
  createPrivateKey({
    key: Buffer.concat([hex('302e020100300506032b657004220420'), bytes(32, seed)]),
    format: 'der',
    type: 'pkcs8',
  }),
);

/** The issuer signs the mutated body, so that the checks behind the signature are reached. */
function tryPath(random) {
  const depth = random.below(3);
  const body = mutate(Buffer.from(PARSED_CHAIN[depth].body), random);
  const der = sequence(body, sequence(make.oid('1.3.101.112')), element(3, [0], sign(null, body, SIGNERS[depth])));
  const changed = unlessRefused(() => readLeadingCertificate(der));
  if (!changed) return false;
  const chain = PARSED_CHAIN.with(depth, changed);
  return isTrusted(chain.slice(0, 2 + random.below(2)), chain[2]);
}

const CRL_KEY = subjectKey(issuerOf(readRevocationList(fromPem(CRL))));

function tryRevocationList(random) {
  const input = mutate(fromPem(CRL), random);
  if (!unlessRefused(() => crypto.createCredentials({ crl: toPem(input, 'X509 CRL') }))) return false;
  const list = readRevocationList(input);
  if (verifySigned(list, CRL_KEY)) requireGenuine(list, input);
  return true;
}

function trySpkac(random) {
  const input = mutate(random.pick(SPKAC_FILES), random);
  const text = input.toString('base64');
  if (crypto.Certificate.verifySpkac(text)) requireGenuine(parseSpkac(input), input);
  crypto.Certificate.exportChallenge(text);
  return crypto.Certificate.exportPublicKey(text).length > 0;
}

assert(isTrusted(PARSED_CHAIN, PARSED_CHAIN[2]), 'The chain is valid before it is mutated');

export default (random) =>
  random.pick([tryCertificate, tryCertificate, tryCertificate, tryPath, tryPath, tryRevocationList, trySpkac])(random);
