// Checks a `ciphers` option as Node 26 does: the language of openssl-ciphers(1), over the suites of its OpenSSL.
import { Fault } from '../../primitives/fault.js';
import { once } from '../../primitives/once.js';

// "#" is a key size, 128 or 256, and "$" is the hash that goes with it, SHA256 or SHA384.
const CLASSIC = 'AES#-SHA AES#-SHA256 AES#-GCM-$ CAMELLIA#-SHA CAMELLIA#-SHA256';
const ELLIPTIC = 'AES#-SHA AES#-$ AES#-GCM-$ CAMELLIA#-$ CHACHA20-POLY1305 NULL-SHA';
const SHARED_KEY = 'AES#-CBC-SHA AES#-CBC-$ CAMELLIA#-$ CHACHA20-POLY1305 NULL-SHA NULL-$';

/** Those up to TLS 1.2. */
const allSuites = /* @__PURE__ */ once(() =>
  Object.entries({
    '': `${CLASSIC} ARIA#-GCM-$ AES#-CCM AES#-CCM8 NULL-MD5 NULL-SHA NULL-SHA256`,
    'DHE-RSA-': `${CLASSIC} ARIA#-GCM-$ AES#-CCM AES#-CCM8 CHACHA20-POLY1305`,
    'DHE-DSS-': `${CLASSIC} ARIA#-GCM-$`,
    'ADH-': CLASSIC,
    'AECDH-': 'AES#-SHA NULL-SHA',
    'ECDHE-': 'ARIA#-GCM-$',
    'ECDHE-RSA-': ELLIPTIC,
    'ECDHE-ECDSA-': `${ELLIPTIC} ARIA#-GCM-$ AES#-CCM AES#-CCM8`,
    'PSK-': `${SHARED_KEY} AES#-GCM-$ ARIA#-GCM-$ AES#-CCM AES#-CCM8`,
    'DHE-PSK-': `${SHARED_KEY} AES#-GCM-$ ARIA#-GCM-$ AES#-CCM AES#-CCM8`,
    'RSA-PSK-': `${SHARED_KEY} AES#-GCM-$ ARIA#-GCM-$`,
    'ECDHE-PSK-': SHARED_KEY,
    'SRP-': 'AES-#-CBC-SHA RSA-AES-#-CBC-SHA DSS-AES-#-CBC-SHA',
  }).flatMap(([prefix, ciphers]) =>
    [ciphers.replace(/#/g, '128').replace(/\$/g, 'SHA256'), ciphers.replace(/#/g, '256').replace(/\$/g, 'SHA384')]
      .flatMap((names) => names.split(' '))
      .map((name) => prefix + name),
  ),
);

/** Each keyword, with its synonyms, as a test of a suite's name. */
const KEYWORDS: Record<string, RegExp> = {
  ALL: /^(?!.*NULL)/,
  'COMPLEMENTOFALL eNULL NULL': /NULL/,
  COMPLEMENTOFDEFAULT: /DH-(?!NULL)|DSS|CCM|ARIA|CAMELLIA/,
  HIGH: /^(?!.*(NULL|CCM8))/,
  'MEDIUM AESCCM8': /CCM8/,
  FIPS: /AES\d.*SHA/,
  'kRSA RSA': /^(AES|ARIA|CAMELLIA|NULL)/,
  aRSA: /^(AES|ARIA|CAMELLIA|NULL|ECDHE-ARIA)|RSA/,
  'kDHE kEDH DH': /^A?DH(?!E-PSK)/,
  'DHE EDH': /^DHE-(?!PSK)/,
  'kECDHE kEECDH ECDH': /ECDH(?!E-PSK)/,
  'ECDHE EECDH': /ECDHE-(?!PSK)/,
  aNULL: /DH-/,
  kPSK: /^PSK/,
  kRSAPSK: /RSA-PSK/,
  kDHEPSK: /^DHE-PSK/,
  kECDHEPSK: /ECDHE-PSK/,
  aPSK: /(^|DHE-)PSK/,
  kSRP: /SRP/,
  aSRP: /SRP-AES/,
  aDSS: /DSS/,
  aECDSA: /ECDSA/,
  AES128: /AES-?128/,
  AES256: /AES-?256/,
  AESGCM: /AES.*GCM/,
  AESCCM: /CCM/,
  ARIAGCM: /ARIA/,
  CBC: /^(?!.*(GCM|CCM|CHACHA|NULL))/,
  'SHA SHA1': /SHA$/,
  SHA256: /^(?!.*GCM).*SHA256/,
  SHA384: /^(?!.*GCM).*SHA384/,
  SSLv3: /^(?!.*ECDH).*(SHA|MD5)$/,
  'TLSv1 TLSv1.0': /ECDH.*SHA$|PSK(?!.*GCM).*SHA\d/,
  'TLSv1.2': /GCM|CCM|CHACHA|^(?!.*PSK).*SHA\d/,
};

/** These keywords stand for the suites that have them in their name. */
const PARTS_OF_NAMES = /^(ADH|AECDH|PSK|SRP|DSS|ECDSA|AES|(ARIA|CAMELLIA)(128|256)?|CHACHA20|MD5)$/;

function testOf(word: string): (suite: string) => boolean {
  const pattern = Object.entries(KEYWORDS).find(([synonyms]) => synonyms.split(' ').includes(word))?.[1];
  if (pattern) return (suite) => pattern.test(suite);
  return PARTS_OF_NAMES.test(word) ? (suite) => suite.includes(word) : (suite) => suite === word;
}

const noMatch = (): Fault => new Fault('no-cipher', 'The cipher list leaves no cipher suite');

/** Gives the security level that the list sets, if any. */
function applyRules(list: string): number | undefined {
  const [enabled, banned] = [new Set<string>(), new Set<string>()];
  let level: number | undefined;
  const rules = list.replace(/^DEFAULT/, 'ALL:!COMPLEMENTOFDEFAULT:').replace(/^SUITEB(128|192).*/, 'ECDSA+AESGCM');
  // The second alternative takes any character that neither starts a rule nor parts two.
  for (const [rule, action, words] of rules.matchAll(/([!+@-]?)([\w.=-]+(?:\+[\w.=-]+)*)|[^:,; ]/g)) {
    if (/^@SECLEVEL=[0-5]$/.test(rule)) level = Number(rule.at(-1));
    else if (!words || (action === '@' && words !== 'STRENGTH')) {
      throw new Fault('cipher-command', 'The cipher list has a rule that cannot be read');
    }
    const tests = words.split('+').map(testOf);
    for (const suite of allSuites().filter((name) => tests.every((test) => test(name)))) {
      // "+" and "@STRENGTH" only change the order.
      if (action === '!') banned.add(suite);
      if (action === '!' || action === '-') enabled.delete(suite);
      else if (!action && !banned.has(suite)) enabled.add(suite);
    }
  }
  if (!enabled.size) throw noMatch();
  return level;
}

const TLS13_SUITE =
  /^TLS_(AES_128_(GCM|CCM|CCM_8)_SHA256|(AES_256_GCM|SHA384)_SHA384|(CHACHA20_POLY1305|SHA256)_SHA256)$/;

/** Gives the security level that the list sets, if any. Node takes the names that start with "TLS_" apart. */
export function checkCipherList(list: string): number | undefined {
  const items = list.split(':');
  const isStandardName = (item: string): boolean => /^!?TLS_/.test(item);
  const standard = items.filter(isStandardName);
  // OpenSSL also lets the standard name of an older suite pass here.
  const isSuite = (name: string): boolean =>
    TLS13_SUITE.test(name) || /^TLS_\w+_WITH_(AES|ARIA|CA|CHA|NULL)/.test(name);
  if (standard.length && !standard.some(isSuite)) throw noMatch();
  const rules = items.filter((item) => item && !isStandardName(item)).join(':');
  return rules ? applyRules(rules) : undefined;
}
