import { assert } from 'chai';
import { readCertificate } from '../../../dist/esm/formats/x509/certificate.js';
import { matchesServer } from '../../../dist/esm/formats/x509/server-identity.js';
import { altNames, certificate, commonName, dns, extension, ip, name } from '../../support/certificate-builder.js';

function check(parts, accepted, refused) {
  const read = readCertificate(certificate(parts));
  assert.deepEqual(
    [...accepted, ...refused].filter((host) => matchesServer(read, host)),
    accepted,
  );
}
const naming = (...names) => ({ extensions: [altNames(...names)] });

describe("a TLS server's identity", () => {
  it('is a host name in any case, with or without its final dot', () => {
    check(naming(dns('k.Test')), ['k.test', 'K.TEST', 'k.test.'], ['', '.test', 'a.k.test', 'k.test..', '\u212a.test']);
  });

  it('may have a wildcard for exactly one label', () => {
    check(naming(dns('*.a.test')), ['b.a.test'], ['a.test', '.a.test', 'c.b.a.test', '*.a.test', 'b/c.a.test']);
  });

  it('has no other wildcards', () => {
    const patterns = ['*', '*.test', 'b*.a.test', '*.*.test', 'b.*.test'];
    check(naming(...patterns.map(dns)), [], ['a', 'a.test', 'b.a.test', 'bb.a.test', ...patterns]);
  });

  it('does not end at a zero byte', () => {
    check(naming(dns('a.test\0.b.test')), [], ['a.test', 'a.test\0.b.test']);
  });

  it('is an IP address only by an address entry', () => {
    const loopback = naming(ip('7f000001'), ip(`${'00'.repeat(15)}01`));
    check(loopback, ['127.0.0.1', '::1', '[0::1]'], ['127.0.0.2', '::ffff:127.0.0.1']);
    check(naming(dns('127.0.0.1'), dns('*.0.0.1')), [], ['127.0.0.1']);
    check({ subject: name(commonName('127.0.0.1')) }, [], ['127.0.0.1']);
  });

  it('is the common name only when there is no DNS name', () => {
    const subject = name(commonName('a.test'));
    check({ subject }, ['a.test'], ['b.test']);
    check({ subject, ...naming(dns('b.test')) }, ['b.test'], ['a.test']);
    check({ subject, extensions: [extension('2.5.29.17', 'damaged')] }, [], ['a.test']);
  });
});
