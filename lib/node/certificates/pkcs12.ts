import { writePem } from '../../formats/pem.js';
import { openPfx, type PfxAlgorithms, readPfx } from '../../formats/pkcs12/pfx.js';
import type { Certificate } from '../../formats/x509/certificate.js';
import { copy, wipe } from '../../primitives/bytes.js';
import { privateKeyObject } from '../keys/asymmetric.js';
import { withKeyErrors } from '../keys/errors.js';
import type { KeyObject } from '../keys/key-object.js';
import { invalidArgType, taggedError } from '../support/errors.js';
import { type BinarySource, isArrayBuffer, sourceBytes, viewBytes } from '../support/input.js';
import { requireObject } from '../support/validate.js';
import { notPkcs12, pkcs12Error } from './errors.js';
import { X509Certificate } from './x509-certificate.js';

export interface ParsePKCS12Options {
  passphrase?: BinarySource | undefined;
}

export interface ParsePKCS12Result {
  privateKey: KeyObject | null;
  /** The certificate of `privateKey`. */
  certificate: X509Certificate | null;
  additionalCertificates: X509Certificate[];
}

export type ParsePKCS12 = (
  bundle: ArrayBufferView | ArrayBufferLike,
  options?: ParsePKCS12Options,
) => ParsePKCS12Result;

/** As PEM, since a certificate given as DER is searched for PEM first and might hold some. */
const wrap = ({ der }: Certificate): X509Certificate => new X509Certificate(writePem('CERTIFICATE', der));

export function defineParsePKCS12(algorithms: PfxAlgorithms): ParsePKCS12 {
  return function parsePKCS12(bundle, options = {}) {
    if (!ArrayBuffer.isView(bundle) && !isArrayBuffer(bundle)) {
      throw invalidArgType('bundle', 'an instance of ArrayBuffer, TypedArray, DataView, or Buffer', bundle);
    }
    const { passphrase = '' } = requireObject(options, 'options');
    const password = copy(sourceBytes(passphrase, 'options.passphrase'));
    try {
      if (password.includes(0)) {
        // Node goes on to print the passphrase.
        const message = "The property 'options.passphrase' must not contain null bytes.";
        throw taggedError(TypeError, 'ERR_INVALID_ARG_VALUE', message);
      }
      const pfx = withKeyErrors(() => readPfx(viewBytes(bundle)), notPkcs12);
      const { key, certificate, others } = withKeyErrors(() => openPfx(pfx, password, algorithms), pkcs12Error);
      return {
        privateKey: key ? privateKeyObject(key) : null,
        certificate: certificate ? wrap(certificate) : null,
        additionalCertificates: others.map(wrap),
      };
    } finally {
      wipe(password);
    }
  };
}
