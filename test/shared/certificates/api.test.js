// What recordings from Node cannot show: where we read more than it does, causes, limits and damaged input.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { CERTIFICATES, CRL, KEYS, PFX, SPKACS } from '../../fixtures/certificates.js';
import * as make from '../../support/certificate-builder.js';
import { attempt } from '../../support/outcome.js';
import { bag, classicMac, indefinite, pbmac1, pfx, safe } from '../../support/pkcs12-builder.js';
import { hex, seededNumbers } from '../../support/samples.js';

const { Certificate, createCredentials, Credentials, parsePKCS12, X509Certificate } = crypto;
const { element, fromPem, oid, sequence } = make;
const PEM = CERTIFICATES.p256;
const DER = fromPem(PEM);
const passphrase = 'secret';
const file = (name) => Buffer.from(PFX[name], 'base64');
const refusal = (action) => attempt(action)?.thrown ?? assert.fail('nothing was thrown');

describe('certificates', () => {
  describe('as they are pasted', () => {
    it('never takes text inside a certificate for the certificate', () => {
      const holding = (text) => make.certificate({ extensions: [make.extension('1.2.3', text)] });
      assert.strictEqual(new X509Certificate(holding(JSON.stringify(PEM))).subject, 'CN=subject');
      const certificateBag = bag(
        3,
        sequence(oid('1.2.840.113549.1.9.22.1'), element(0xa0, element(4, holding(`\n${PEM}`)))),
      );
      assert.strictEqual(parsePKCS12(pfx([safe(certificateBag)])).additionalCertificates[0].subject, 'CN=subject');
    });
  });

  describe('say why they cannot be read', () => {
    const CAUSES = {
      'a missing END line': [() => new X509Certificate(PEM.slice(0, -26)), /END CERTIFICATE.*missing/],
      'damaged base64': [() => new X509Certificate(PEM.replace('\nM', '\n!')), /base64.*damaged/],
      'a key': [() => new X509Certificate(KEYS.p256), /Expected a certificate.*PRIVATE KEY/],
      'bare base64': [() => new X509Certificate(DER.toString('base64')), /without its PEM BEGIN/],
      'DER cut short': [() => new X509Certificate(DER.subarray(0, 99)), /nor a certificate in DER.*ends too soon/],
      'DER given as PEM': [() => createCredentials({ cert: DER }), /DER, not PEM/],
      'a certificate as the key': [() => createCredentials({ key: PEM }), /Expected a private key.*CERTIFICATE/],
      'a certificate as the list': [() => createCredentials({ crl: PEM }), /Expected a revocation list/],
      'a pfx read as text': [() => createCredentials({ pfx: file('aes256').toString('latin1') }), /read as text/],
      'a missing passphrase': [() => parsePKCS12(file('aes256')), /passphrase is wrong or missing/],
    };
    for (const [title, [action, cause]] of Object.entries(CAUSES)) {
      it(title, () => assert.match(refusal(action).cause.message, cause));
    }

    it('keep a passphrase out of the message', () => {
      const { code, message } = refusal(() => parsePKCS12(file('aes256'), { passphrase: 'secret\0' }));
      assert.strictEqual(code, 'ERR_INVALID_ARG_VALUE');
      assert.notInclude(message, 'secret');
    });
  });

  describe('limits', () => {
    const MIB = 2 ** 20;
    const rounds = (count) =>
      element(
        2,
        hex(
          count
            .toString(16)
            .padStart(8, '0')
            .replace(/^00(?=[0-7])/, ''),
        ),
      );
    const shrouded = (count, ...surplus) =>
      bag(
        2,
        sequence(
          sequence(oid('1.2.840.113549.1.12.1.3'), sequence(element(4, 'salt'), rounds(count), ...surplus)),
          element(4),
        ),
      );
    const deep = Buffer.from('3080'.repeat(100_000), 'hex');
    const nested = (depth) => (depth ? bag(6, sequence(nested(depth - 1))) : undefined);
    const OVER = {
      'a certificate': [() => new X509Certificate(Buffer.concat([DER], MIB + 1)), /1,048,576 bytes/],
      'a PKCS#12 file': [() => parsePKCS12(Buffer.alloc(MIB + 1)), /1,048,576 bytes/],
      'a pfx option': [() => createCredentials({ pfx: sequence(Buffer.alloc(MIB)) }), /1,048,576 bytes/],
      'an SPKAC': [() => Certificate.verifySpkac(Buffer.alloc(MIB + 1)), /1,048,576 bytes/],
      'a bundle': [() => createCredentials({ ca: Buffer.alloc(16 * MIB + 1) }), /16,777,216 bytes/],
      'nesting in a certificate': [() => new X509Certificate(deep), /64 levels/],
      'nesting in a PKCS#12 file': [() => createCredentials({ pfx: indefinite(0x30, deep) }), /64 levels/],
      'nested bags': [() => parsePKCS12(pfx([safe(nested(100))])), /64 levels/],
      'rounds of a MAC': [
        () => parsePKCS12(pfx([], classicMac(crypto, [], { rounds: rounds(2 ** 31 - 1) }))),
        /10,000,000 rounds/,
      ],
      'rounds of PBMAC1': [
        () => parsePKCS12(pfx([], pbmac1(crypto, '', { rounds: rounds(10_000_001) }))),
        /10,000,000 rounds/,
      ],
      'rounds in all, with surplus numbers that look like a cost of zero': [
        () =>
          parsePKCS12(
            pfx([safe(shrouded(10_000_000, element(2, hex('00')), element(2, hex('01'))))], classicMac(crypto, [])),
          ),
        /10,000,000 rounds/,
      ],
      'rounds in all': [
        () => parsePKCS12(pfx([safe(shrouded(10_000_000))], classicMac(crypto, []))),
        /10,000,000 rounds/,
      ],
    };
    for (const [title, [action, limit]] of Object.entries(OVER)) {
      it(title, () => {
        const { code, message } = refusal(action);
        assert.strictEqual(code, 'ERR_OUT_OF_RANGE');
        assert.match(message, limit);
      });
    }

    it('reads a bundle of 1,500 to its end', () => {
      const ca = CERTIFICATES.root.repeat(1499) + CERTIFICATES.intermediate;
      assert.deepEqual(createCredentials({ ca, cert: PEM }).context.getIssuer(), fromPem(CERTIFICATES.intermediate));
    });
  });

  describe('beyond Node 26', () => {
    for (const name of ['rc2With40Bits', 'rc2With128Bits', 'rc4With40Bits', 'rc4With128Bits', 'singleDes']) {
      it(`opens a PKCS#12 file under ${name}`, () => {
        const { privateKey, certificate } = parsePKCS12(file(name), { passphrase });
        assert.deepEqual([privateKey.export({ type: 'pkcs8', format: 'pem' }), `${certificate}`], [KEYS.p256, PEM]);
        assert.deepEqual(createCredentials({ pfx: file(name), passphrase }).context.getCertificate(), DER);
      });
    }

    it('gives the legacy object of a certificate whose curve has no NIST name', () => {
      const legacy = new X509Certificate(CERTIFICATES.secp256k1).toLegacyObject();
      assert.include(legacy, { asn1Curve: 'secp256k1', nistCurve: undefined, bits: 256 });
    });

    it('makes Credentials', () => assert.instanceOf(createCredentials(), Credentials));

    it("refuses the settings that only OpenSSL's TLS could check", () => {
      for (const name of [
        'ecdhCurve',
        'dhparam',
        'sigalgs',
        'certificateCompression',
        'clientCertEngine',
        'privateKeyIdentifier',
      ]) {
        assert.throws(() => createCredentials({ [name]: 'text' }), `"${name}"`);
      }
      assert.throws(() => createCredentials({ sessionIdContext: 'a'.repeat(33) }), TypeError, 'too long');
    });
  });

  describe('when damaged', () => {
    /** Runs `use` on seeded variants of `original`, each with a byte changed, dropped or added. */
    function eachVariant(original, count, use) {
      const next = seededNumbers(original.length);
      for (let round = 0; round < count; round++) {
        const [at, kind] = [next() % original.length, next() % 8];
        const middle = kind === 0 ? [] : kind === 1 ? [next(), original[at]] : [original[at] ^ (1 + (next() % 255))];
        const variant = Buffer.concat([original.subarray(0, at), Buffer.from(middle), original.subarray(at + 1)]);
        const thrown = attempt(() => use(variant))?.thrown;
        if (thrown && !thrown.cause?.kind) throw thrown; // Only a deliberate refusal has a Fault as its cause.
      }
    }

    it('a certificate is refused or does not verify', () => {
      const issuer = new X509Certificate(CERTIFICATES.root);
      eachVariant(fromPem(CERTIFICATES.pssSigned), 500, (der) => {
        const certificate = new X509Certificate(der);
        assert.isFalse(certificate.verify(issuer.publicKey));
        assert.isBoolean(certificate.checkIssued(issuer));
        assert.deepEqual(certificate.toLegacyObject().raw, certificate.raw);
        return [certificate.subject, certificate.checkHost('a.example.test'), certificate.publicKey];
      });
    });

    it('an SPKAC does not verify', () => {
      eachVariant(Buffer.from(SPKACS.p256, 'base64'), 200, (der) => {
        assert.isFalse(Certificate.verifySpkac(der.toString('base64')));
      });
    });

    it('a PKCS#12 file or a revocation list gives a result or a deliberate error', () => {
      eachVariant(file('noMacUnencrypted'), 200, (der) => parsePKCS12(der));
      eachVariant(file('tripleDes'), 100, (der) => createCredentials({ pfx: der, passphrase }));
      eachVariant(fromPem(CRL), 200, (der) => createCredentials({ crl: make.toPem(der, 'X509 CRL') }));
    });
  });

  it('leaves its inputs as they were', () => {
    for (const name of ['aes256', 'noMacUnencrypted']) {
      const [bundle, password] = [file(name), Buffer.from(passphrase)];
      parsePKCS12(bundle, { passphrase: password });
      createCredentials({ pfx: bundle, passphrase: password });
      assert.deepEqual([bundle, `${password}`], [file(name), passphrase]);
    }
  });
});
