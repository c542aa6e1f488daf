import { Buffer } from 'buffer';
import { SPKACS } from '../../../fixtures/certificates.js';
import { element, oid, publicKeyInfo, sequence } from '../../../support/certificate-builder.js';
import { attempt, each } from '../../../support/outcome.js';
import { ANY_TYPE } from '../../../support/samples.js';

const METHODS = ['verifySpkac', 'exportPublicKey', 'exportChallenge'];
const tryAll = (target, ...args) => METHODS.map((method) => attempt(() => target[method](...args)));
const SPKAC = SPKACS.p256;
const DER = Buffer.from(SPKAC, 'base64');
const unsigned = (keyInfo, challenge) =>
  sequence(sequence(keyInfo, challenge), sequence(oid('1.3.101.112')), element(3, '\0a')).toString('base64');

const INPUTS = {
  ...ANY_TYPE,
  ...SPKACS,
  bytes: Buffer.from(SPKAC),
  'bytes in an ArrayBuffer': new Uint8Array(Buffer.from(SPKAC)).buffer,
  'no bytes': Buffer.alloc(0),
  DER,
  'white space before': ` \t${SPKAC}`,
  'a line end before': `\n${SPKAC}`,
  'white space after': `${SPKAC} \r\n`,
  'a hyphen after': `${SPKAC}-`,
  'in lines': SPKAC.replace(/.{64}/g, '$&\n'),
  'with its label': `SPKAC=${SPKAC}`,
  'cut short': SPKAC.slice(0, -8),
  'one digit more': `${SPKAC}A`,
  'bytes after it': Buffer.concat([DER, Buffer.alloc(5)]).toString('base64'),
  'changed challenge': Buffer.from(DER.toString('latin1').replace('curve', 'carve'), 'latin1').toString('base64'),
  'unusable key': unsigned(sequence(sequence(oid('1.2.3')), element(3, '\0a')), element(22, 'a')),
  'odd challenge': unsigned(publicKeyInfo(1), element(22, '\xe9\0a')),
  'challenge of another type': unsigned(publicKeyInfo(1), element(12, 'a')),
};

export default {
  ...each('input', INPUTS, (crypto, input) => tryAll(crypto.Certificate, input)),
  ...each('encoding', ['hex', 'base64', 'buffer', 'unknown'], (crypto, encoding) =>
    tryAll(crypto.Certificate, Buffer.from(SPKAC).toString(encoding === 'hex' ? 'hex' : 'base64'), encoding),
  ),
  instances: ({ Certificate }) =>
    [new Certificate(), Certificate()].map((instance) => [
      instance instanceof Certificate,
      Object.keys(instance),
      tryAll(instance, SPKAC),
    ]),
  shape: ({ Certificate }) => [
    [Certificate.name, Certificate.length, Object.keys(Certificate), Object.keys(Certificate.prototype)],
    METHODS.map((name) => [
      Certificate[name].name,
      Certificate[name].length,
      Certificate[name] === Certificate()[name],
    ]),
  ],
};
