// checkHost, checkEmail and checkIP. Each case lists the candidates that match.
import { CERTIFICATES } from '../../../fixtures/certificates.js';
import * as make from '../../../support/certificate-builder.js';
import { attempt, each } from '../../../support/outcome.js';
import { ANY_TYPE } from '../../../support/samples.js';

const { altNames, commonName, dns, email, name } = make;
const build = (crypto, parts) => new crypto.X509Certificate(make.certificate(parts));
const matches = (candidates, check) =>
  candidates.flatMap((candidate) => {
    const result = attempt(() => check(candidate));
    return result === undefined ? [] : [[candidate, result]];
  });

const PATTERNS =
  `a.b.test A.B.Test a.b.test. *.b.test *.B.test a*.b.test *a.b.test a*a.b.test *.test * *.*.test a.*.b.test
  **.b.test xn--*.b.test x*.b.test *.xn--b.test *.b.test. *.b-.test *.-b.test *.b_c.test *.b..test -*.b.test *-.b.test
  a-*.b.test .b.test a_b.b.test c.a.b.test`.split(/\s+/);
const HOSTS = `a.b.test A.b.TEST a.b.test. aa.b.test aba.b.test b.test .b.test .test . c.a.b.test *.b.test a*.b.test
  a_b.b.test -.b.test a-.b.test xn--a.b.test XN--a.b.test a.xn--b.test a.test a a..b.test ..b.test .a.b.test ü.b.test
  a.b-.test a.-b.test a.b_c.test a.b..test`.split(/\s+/);
const HOST_OPTIONS = {
  default: undefined,
  'no wildcards': { wildcards: false },
  'no partial wildcards': { partialWildcards: false },
  'multi-label wildcards': { multiLabelWildcards: true },
  'single-label subdomains': { singleLabelSubdomains: true },
};

const subject = name(commonName('first.test'), commonName('*.cn.test'), make.emailAddress('in@subject.test'));
const FALLBACKS = {
  'no alt names': { subject },
  'a host': { subject, extensions: [altNames(dns('alt.test'))] },
  'an email address': { subject, extensions: [altNames(email('in@alt.test'))] },
  'a mailbox': { subject, extensions: [altNames(make.otherName('1.3.6.1.5.5.7.8.9', make.utf8('ü@alt.test')))] },
  'an IP address': { subject, extensions: [altNames(make.ip('7f000001'))] },
  'damaged alt names': { subject, extensions: [make.extension('2.5.29.17', 'a')] },
  'alt names twice': { subject, extensions: [altNames(dns('alt.test')), altNames(dns('alt.test'))] },
};

const ADDRESSES = [
  ...`127.0.0.1 127.0.0.2 127.0.0.01 127.0.0.0001 127.0.1 127.0.0.1. 127.0.0.256 +127.0.0.1 0x7f.0.0.1 ::1 ::01 ::00001
  0:0:0:0:0:0:0:1 0:0:0:0:0:0::1 0:0:0:0:0:0:0::1 0:0:0:0:0:0:1 ::0.0.0.1 0:0:0:0:0:0:0.0.0.1 ::ffff:127.0.0.1 :: ::: 1::
  :1 1: ::1: :::1 1::1::1 ::g ::A ::1%eth0 [::1] 0.0.0.1:: ::0.0.0.1:1 example.test`.split(/\s+/),
  ...['', ' 127.0.0.1', '127.0.0.1 ', '127.0.0.1 a', '127. 0.0.1', '127.0.0.1\0', '127.0.0.1\0a', '::1 '],
];

const OPTION_NAMES = ['subject', 'wildcards', 'partialWildcards', 'multiLabelWildcards', 'singleLabelSubdomains'];
const METHODS = { checkHost: 'example.test', checkEmail: 'admin@example.test', checkIP: '::1' };

export default {
  ...each('host patterns', HOST_OPTIONS, (crypto, options) =>
    PATTERNS.map((pattern) => {
      const certificate = build(crypto, { extensions: [altNames(dns(pattern))] });
      return `${pattern}: ${HOSTS.filter((host) => certificate.checkHost(host, options) === pattern).join(' ')}`;
    }),
  ),
  ...each('subject as a fallback', FALLBACKS, (crypto, parts) =>
    [undefined, 'default', 'always', 'never'].map((subject) => {
      const certificate = build(crypto, parts);
      return [
        ...matches(['first.test', 'a.cn.test', 'alt.test'], (host) => certificate.checkHost(host, { subject })),
        ...matches(['in@subject.test', 'in@alt.test', 'ü@alt.test'], (to) => certificate.checkEmail(to, { subject })),
      ].join(' ');
    }),
  ),
  'odd hosts': (crypto) => {
    const names = ['', 'a.test', 'b\0.c.test', '\xc3\xbc.test', '\xe9.test', 'k.test'].map(dns);
    const certificate = build(crypto, { extensions: [altNames(...names)] });
    const hosts = [
      '',
      '\0',
      'a.test\0',
      'a.test\0\0',
      'b\0.c.test',
      '.c.test',
      'ü.test',
      'Ü.test',
      'é.test',
      '\u212a.test',
    ];
    return matches(hosts, (host) => certificate.checkHost(host));
  },
  'common names of other string types': (crypto) => {
    const values = [make.element(30, '\0a\0.\0b'), make.element(20, '\xe9.b'), make.sequence(), 'c.b'];
    const certificate = build(crypto, { subject: name(...values.map(commonName)) });
    return matches(['a.b', 'é.b', 'c.b'], (host) => certificate.checkHost(host));
  },
  'email addresses': (crypto) => {
    const certificate = build(crypto, {
      extensions: [altNames(...['Me@A.test', 'a@B@c', 'Bare', '*@b.test'].map(email))],
    });
    const addresses = ['Me@a.TEST', 'me@A.test', 'a@B@C', 'a@b@c', 'Bare', 'bare', 'x@b.test', '', 'Bare\0', 'Ba\0re'];
    return matches(addresses, (address) => certificate.checkEmail(address));
  },
  ...each(
    'IP address',
    ADDRESSES.map((text) => JSON.stringify(text)),
    (crypto, text) => new crypto.X509Certificate(CERTIFICATES.p256).checkIP(JSON.parse(text)),
  ),
  ...each('wrong arguments', Object.keys(METHODS), (crypto, method) => {
    const check = (...args) => attempt(() => new crypto.X509Certificate(CERTIFICATES.p256)[method](...args));
    return [
      Object.values(ANY_TYPE).map((value) => [check(value, 1), check(METHODS[method], value)]),
      OPTION_NAMES.map((option) => [null, 1, 'text'].map((value) => check(METHODS[method], { [option]: value }))),
      check(METHODS[method], { subject: 'text', wildcards: 1 }),
    ];
  }),
};
