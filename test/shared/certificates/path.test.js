import { assert } from 'chai';
import roots from 'crypto-anywhere/roots';
import { readCertificatesPem } from '../../../dist/esm/formats/x509/certificate-file.js';
import { readCertificate } from '../../../dist/esm/formats/x509/certificate.js';
import { KEY_ENCIPHERMENT } from '../../../dist/esm/formats/x509/extensions.js';
import { validatePath } from '../../../dist/esm/formats/x509/path.js';
import { TrustStore } from '../../../dist/esm/formats/x509/trust-store.js';
import { CERTIFICATES } from '../../fixtures/certificates.js';
import * as make from '../../support/certificate-builder.js';
import { seededNumbers } from '../../support/samples.js';

const { altNames, basicConstraints, commonName, dns, element, extension, keyUsage, name, oid, sequence, time } = make;
const NOW = Date.UTC(2030, 0, 1);
const AUTHORITY = basicConstraints(true);
const [SERVER, CLIENT, ANY_PURPOSE] = ['1.3.6.1.5.5.7.3.1', '1.3.6.1.5.5.7.3.2', '2.5.29.37.0'];

/** Party `number` has the name and the key of that number. */
const party = (number) => name(commonName(`party ${number}`));
const issue = (number, signer, parts) =>
  readCertificate(
    make.certificate({
      subject: party(number),
      key: number,
      issuer: party(signer),
      signer,
      extensions: [AUTHORITY],
      ...parts,
    }),
  );

/** The leaf is party 1, the intermediate party 2 and the root party 3. */
function chain({ leaf, middle, root } = {}) {
  return [issue(1, 2, { extensions: [], ...leaf }), issue(2, 3, middle), issue(3, 3, root)];
}

const validate = (presented, trusted, options) =>
  validatePath(presented, { store: new TrustStore(trusted), time: NOW, purpose: 'server', ...options });

/** The kinds of problem at each depth. */
const kinds = (...args) => validate(...args).map(({ problems }) => problems.map(({ kind }) => kind).join(' '));

function judge(parts, options) {
  const [leaf, middle, root] = chain(parts);
  return kinds([leaf, middle], [root], options);
}

const VALID = ['', '', ''];
const extend = (...extensions) => ({ extensions });
const EXPIRED = { notAfter: time('291231235959Z') };

describe('certificate paths', () => {
  describe('building', () => {
    const [leaf, middle, root] = chain();

    it('runs from the leaf to the trusted certificate', () => {
      assert.deepEqual(
        validate([leaf, middle], [root]),
        [leaf, middle, root].map((certificate) => ({ certificate, problems: [] })),
      );
    });

    it('takes certificates in any order, repeated or surplus', () => {
      assert.deepEqual(kinds([leaf, issue(9, 9), root, middle, leaf, middle], [issue(8, 8), root]), VALID);
    });

    it('ends at a trusted intermediate or leaf', () => {
      assert.deepEqual(kinds([leaf, middle], [middle]), ['', '']);
      assert.deepEqual(kinds([leaf], [leaf]), ['']);
    });

    it('goes round an expired root, an expired intermediate and a namesake', () => {
      const crossSigned = issue(3, 4);
      assert.deepEqual(kinds([leaf, middle, crossSigned], [issue(3, 3, EXPIRED), issue(4, 4)]), [...VALID, '']);
      assert.deepEqual(kinds([leaf, middle, crossSigned], [issue(4, 4, EXPIRED), root]), VALID);
      assert.deepEqual(kinds([leaf, issue(2, 3, EXPIRED), issue(2, 3, { key: 9 }), middle], [root]), VALID);
    });

    it('reports the path that comes nearest', () => {
      const deadEnd = issue(2, 9);
      assert.deepEqual(kinds([leaf, deadEnd, issue(2, 3, EXPIRED)], [root]), ['', 'expired', '']);
    });

    it('matches names whatever their case and string type', () => {
      assert.deepEqual(judge({ leaf: { issuer: name(commonName(element(19, ' PARTY  2'))) } }), VALID);
    });

    it('refuses a missing intermediate, an untrusted root and a loop', () => {
      assert.deepEqual(kinds([leaf], [root]), ['unknown-issuer']);
      assert.deepEqual(kinds([leaf, middle, root], []), ['', '', 'unknown-issuer']);
      assert.deepEqual(kinds([leaf, middle, issue(3, 2)], []), ['', '', 'unknown-issuer']);
    });

    it('refuses a root that only copies the name of a trusted one', () => {
      const forged = [leaf, issue(2, 3, { signer: 9 }), issue(3, 3, { key: 9, signer: 9 })];
      assert.deepEqual(kinds(forged, [root]), ['', '', 'bad-signature unknown-issuer']);
    });

    it('refuses any change to a certificate', () => {
      const next = seededNumbers(1);
      for (let round = 0; round < 60; round++) {
        const der = new Uint8Array(leaf.der);
        der[next() % der.length] ^= 1 << (next() % 8);
        let changed;
        try {
          changed = readCertificate(der);
        } catch (error) {
          assert.strictEqual(error.kind, 'der');
          continue;
        }
        assert.include(kinds([changed, middle], [root])[0], 'unknown-issuer');
      }
    });

    it('refuses an empty chain', () => assert.throws(() => validate([], [root]), /no certificate/));
  });

  describe('limits', () => {
    const line = (length) => Array.from({ length }, (_, i) => issue(i + 1, i + 2));
    const refusal = (...args) => validate(...args)[0].problems[0];

    it('takes 10 certificates and refuses 11', () => {
      assert.deepEqual(kinds(line(10), [issue(11, 11)]), Array(11).fill(''));
      assert.include(refusal(line(11), [issue(12, 12)]), { kind: 'too-complex' });
      assert.match(refusal(line(11), [issue(12, 12)]).message, /limit of 10 certificates/);
    });

    it('gives up on certificates that all sign each other', () => {
      const tangle = Array.from({ length: 10 }, (_, i) => issue(1, 1, { serial: make.integer(i) }));
      assert.match(refusal(tangle, []).message, /limit of (100 candidate issuers|32 signature checks)/);
    });

    it('gives up on too many name comparisons', () => {
      const names = Array.from({ length: 600 }, (_, i) => dns(`${i}.test`));
      const [leaf, middle, root] = chain({
        leaf: extend(altNames(...names)),
        middle: extend(AUTHORITY, make.nameConstraints({ permitted: names })),
      });
      assert.match(refusal([leaf, middle], [root]).message, /limit of 250000 name comparisons/);
    });
  });

  describe('checks', () => {
    const unknown = (critical) => extension('1.2.3', 'a', critical);
    const purposes = make.extendedKeyUsage;
    const CASES = {
      'an expired leaf': [{ leaf: EXPIRED }, ['expired', '', '']],
      'an expired intermediate': [{ middle: EXPIRED }, ['', 'expired', '']],
      'an expired root': [{ root: EXPIRED }, ['', '', 'expired']],
      'the last second': [{ leaf: EXPIRED }, VALID, { time: NOW - 1 }],
      'the first second': [{ leaf: { notBefore: time('300101000000Z') } }, VALID],
      'a leaf that is not yet valid': [{ leaf: { notBefore: time('300101000001Z') } }, ['not-yet-valid', '', '']],
      'dates left unchecked': [{ leaf: EXPIRED }, VALID, { time: null }],
      'a time that is no number': [{}, Array(3).fill('not-yet-valid'), { time: NaN }],
      'an impossible date': [{ leaf: { notAfter: time('400230000000Z') } }, ['malformed', '', '']],
      'a leaf signed by another key': [{ leaf: { signer: 9 } }, ['bad-signature unknown-issuer']],
      'an intermediate signed by another key': [{ middle: { signer: 9 } }, ['', 'bad-signature unknown-issuer']],
      'two different algorithms': [
        { leaf: { outerAlgorithm: sequence(oid('1.3.101.112'), element(5)) } },
        ['bad-signature unknown-issuer'],
      ],
      'an unknown algorithm': [{ leaf: { algorithm: sequence(oid('1.2.3')) } }, ['bad-signature unknown-issuer']],
      "a root's own signature, which does not count": [{ root: { signer: 9 } }, VALID],
      'another key identifier': [
        { leaf: extend(make.authorityKeyId('a')), middle: extend(AUTHORITY, make.subjectKeyId('b')) },
        ['unknown-issuer'],
      ],
      'an unknown type of key': [
        { leaf: { keyInfo: sequence(sequence(oid('1.2.3')), element(3, '\0a')) } },
        ['unsupported-key', '', ''],
      ],
      'an issuer that is no authority': [{ middle: extend(basicConstraints(false)) }, ['', 'not-authority', '']],
      'an issuer with no basic constraints': [{ middle: extend(keyUsage(4)) }, ['', 'not-authority', '']],
      'an intermediate of version 1': [{ middle: { version: '', extensions: undefined } }, ['', 'not-authority', '']],
      'a root of version 1': [{ root: { version: '', extensions: undefined } }, VALID],
      'a trusted certificate that is no authority': [{ root: extend() }, ['', '', 'not-authority']],
      'extensions in version 1': [{ middle: { version: '' } }, ['', 'malformed', '']],
      'path lengths that just do': [
        { middle: extend(basicConstraints(true, 0)), root: extend(basicConstraints(true, 1)) },
        VALID,
      ],
      'too long a path': [{ root: extend(basicConstraints(true, 0)) }, ['', '', 'path-length']],
      'an issuer that may not sign': [{ middle: extend(AUTHORITY, keyUsage(0x82)) }, ['', 'key-usage', '']],
      'a leaf that may not sign': [{ leaf: extend(keyUsage(0x20)) }, ['key-usage', '', '']],
      'a leaf that may encrypt': [{ leaf: extend(keyUsage(0x20)) }, VALID, { usage: KEY_ENCIPHERMENT }],
      "a client's leaf on a server": [{ leaf: extend(purposes(CLIENT)) }, ['purpose', '', '']],
      "a server's leaf on a client": [{ leaf: extend(purposes(SERVER)) }, ['purpose', '', ''], { purpose: 'client' }],
      'an authority for clients only': [{ middle: extend(AUTHORITY, purposes(CLIENT)) }, ['', 'purpose', '']],
      'any purpose, which only an authority may claim': [
        { leaf: extend(purposes(ANY_PURPOSE)), middle: extend(AUTHORITY, purposes(ANY_PURPOSE)) },
        ['purpose', '', ''],
      ],
      'an unknown extension': [{ leaf: extend(unknown(false)) }, VALID],
      'an unknown critical extension': [
        { leaf: extend(unknown(true)), root: extend(AUTHORITY, unknown(true)) },
        ['critical-extension', '', 'critical-extension'],
      ],
      'critical policy constraints': [
        { middle: extend(AUTHORITY, extension('2.5.29.36', sequence(element(0x80, [0])), true)) },
        ['', 'critical-extension', ''],
      ],
      'a repeated extension': [{ leaf: extend(unknown(false), unknown(false)) }, ['malformed', '', '']],
      'damaged name constraints': [{ middle: extend(AUTHORITY, extension('2.5.29.30', 'a')) }, ['', 'malformed', '']],
      'several faults at once': [{ leaf: { ...EXPIRED, ...extend(purposes(CLIENT)) } }, ['expired purpose', '', '']],
    };
    for (const [title, [parts, expected, options]] of Object.entries(CASES)) {
      it(title, () => assert.deepEqual(judge(parts, options), expected));
    }

    it("does not count an authority's renewal of its key in a path length", () => {
      const renewal = issue(2, 2, { key: 9 });
      const presented = [issue(1, 2, { signer: 9 }), renewal];
      assert.deepEqual(kinds(presented, [issue(2, 2, extend(basicConstraints(true, 0)))]), VALID);
    });
  });

  describe('made by openssl', () => {
    const read = (label) => readCertificatesPem(CERTIFICATES[label])[0];
    const FIRST_PROBLEMS = {
      ...{ rsa: '', p256: '', ed25519: '', sha3: '', pssSigned: '' },
      ...{ md5: 'weak-signature', sha1: 'weak-signature', pssSha1: 'weak-signature' },
      ...{ rsa512: 'weak-key', rsa1024: 'weak-key', p192: 'weak-key' },
    };
    for (const [label, expected] of Object.entries(FIRST_PROBLEMS)) {
      it(`${label}: ${expected || 'valid'}`, () => {
        assert.strictEqual(kinds([read(label), read('intermediate')], [read('root')]).join(''), expected);
      });
    }

    it('refuses explicit curve parameters', () => {
      assert.deepEqual(kinds([read('explicit')], [read('explicit')]), ['unsupported-key key-usage']);
    });
  });

  describe('name constraints', () => {
    const { directory, email, ip, organization, otherName, uri, utf8 } = make;

    function allows(constraints, leaf, options) {
      const outcome = judge({ leaf, root: extend(AUTHORITY, make.nameConstraints(constraints)) }, options);
      assert.oneOf(outcome[0], ['', 'name-constraint']);
      return !outcome[0];
    }

    const [INSIDE, OUTSIDE, NEITHER] = [
      [true, false],
      [false, true],
      [false, false],
    ];
    const mailbox = otherName('1.3.6.1.5.5.7.8.9', utf8('ü@a.test'));
    const CASES = {
      'the same host': [dns('a.test'), dns('A.Test'), INSIDE],
      'a host below': [dns('a.test'), dns('c.b.a.test'), INSIDE],
      'a host with a final dot': [dns('a.test'), dns('a.test.'), INSIDE],
      'a host that only ends alike': [dns('a.test'), dns('ba.test'), OUTSIDE],
      'a host below a leading dot': [dns('.a.test'), dns('b.a.test'), INSIDE],
      'the host of a leading dot': [dns('.a.test'), dns('a.test'), OUTSIDE],
      'every host': [dns(''), dns('a.test'), INSIDE],
      'a wildcard below': [dns('a.test'), dns('*.a.test'), INSIDE],
      'a wildcard that covers the host and more': [dns('b.a.test'), dns('*.a.test'), NEITHER],
      'a wildcard that stops short': [dns('c.b.a.test'), dns('*.a.test'), OUTSIDE],
      'an address in the network': [ip('0a000000 ff000000'), ip('0a010203'), INSIDE],
      'an address outside the network': [ip('0a000000 ff000000'), ip('0b010203'), OUTSIDE],
      'an address of the other family': [ip('00000000 00000000'), ip('00'.repeat(16)), OUTSIDE],
      'a network with no mask': [ip('0a000000'), ip('0a000000'), NEITHER],
      'a mailbox at the host': [email('a.test'), email('me@A.test'), INSIDE],
      'a mailbox below the host': [email('a.test'), email('me@b.a.test'), OUTSIDE],
      'a mailbox in the domain': [email('.a.test'), email('me@b.a.test'), INSIDE],
      'the same mailbox': [email('me@a.test'), email('me@a.test'), INSIDE],
      'another mailbox': [email('me@a.test'), email('Me@a.test'), OUTSIDE],
      'a mailbox with no host': [email('a.test'), email('a.test'), NEITHER],
      'a mailbox in UTF-8': [email('a.test'), mailbox, NEITHER],
      'a URI at the host': [uri('a.test'), uri('https://me@a.test:8443/b.test'), INSIDE],
      'a URI that names the host as its user': [uri('a.test'), uri('https://a.test:1@b.test'), OUTSIDE],
      'a URI with no host': [uri('a.test'), uri('urn:a.test'), NEITHER],
      'a form that we cannot judge': [otherName('1.2.3', utf8('a')), otherName('1.2.3', utf8('a')), NEITHER],
      'a name of another form': [dns('a.test'), ip('0a010203'), [true, true]],
    };
    for (const [title, [base, altName, expected]] of Object.entries(CASES)) {
      it(title, () => {
        const leaf = extend(altNames(altName));
        assert.deepEqual([allows({ permitted: [base] }, leaf), allows({ excluded: [base] }, leaf)], expected);
      });
    }

    const ONLY_A = { permitted: [dns('a.test'), email('a.test')] };

    it('bind every name, and exclusion wins', () => {
      assert.isFalse(allows(ONLY_A, extend(altNames(dns('a.test'), dns('b.test')))));
      assert.isFalse(allows({ ...ONLY_A, excluded: [dns('b.a.test')] }, extend(altNames(dns('b.a.test')))));
    });

    it('bind a common name exactly when it could stand for a host', () => {
      const named = (host) => ({ subject: name(commonName(host)) });
      assert.isTrue(allows(ONLY_A, named('b.a.test')));
      for (const host of ['b.test', '*.b.test', 'intranet']) assert.isFalse(allows(ONLY_A, named(host)));
      assert.isFalse(allows(ONLY_A, { ...named('b.test'), ...extend(altNames(ip('0a010203'))) }));
      assert.isTrue(allows(ONLY_A, { ...named('b.test'), ...extend(altNames(dns('a.test'))) }));
      assert.isTrue(allows(ONLY_A, named('alice'), { purpose: 'client' }));
    });

    it("bind the subject's email address", () => {
      assert.isFalse(allows(ONLY_A, { subject: name(make.emailAddress('me@b.test')) }));
    });

    it('bind the subjects of the leaf and of intermediates', () => {
      const root = extend(AUTHORITY, make.nameConstraints({ permitted: [directory(organization('A'))] }));
      const within = (text) => ({ subject: name(organization(text), commonName('a leaf')) });
      assert.deepEqual(judge({ root, leaf: within('a') }), ['', 'name-constraint', '']);
      assert.deepEqual(judge({ root, leaf: within('AB') }), ['name-constraint', 'name-constraint', '']);
    });

    it('refuse a subtree with a maximum', () => {
      const bounded = make.extension('2.5.29.30', sequence(element(0xa0, sequence(dns('a.test'), element(0x81, [1])))));
      const parts = { leaf: extend(altNames(dns('a.test'))), middle: extend(AUTHORITY, bounded) };
      assert.deepEqual(judge(parts), ['name-constraint', '', '']);
    });
  });

  it('leaves out a certificate with trust settings, which may distrust it', () => {
    const withSettings = CERTIFICATES.root.replaceAll('CERTIFICATE', 'TRUSTED CERTIFICATE');
    assert.lengthOf(readCertificatesPem(withSettings + CERTIFICATES.intermediate), 1);
    assert.throws(() => readCertificatesPem(withSettings), /TRUSTED CERTIFICATE/);
  });

  it("finds each of Mozilla's roots fit to be an authority for servers", () => {
    const certificates = readCertificatesPem(roots.join(''));
    assert.lengthOf(certificates, roots.length);
    assert.isAbove(roots.length, 100);
    const store = new TrustStore(certificates);
    for (const root of certificates) {
      const [{ problems }] = validatePath([root], { store, time: null, purpose: 'server', usage: 0x04 });
      assert.deepEqual([problems, root.basicConstraints.isAuthority], [[], true]);
    }
  });
});
