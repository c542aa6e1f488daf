// Node's `Certificate`, which despite its name reads SPKACs.
import { writeSpki } from '../../formats/keys/info.js';
import { KEY_CODECS } from '../../formats/keys/table.js';
import { FILE_SIZE, withinLimit } from '../../formats/limits.js';
import { writePem } from '../../formats/pem.js';
import { readSpkac, type Spkac } from '../../formats/spkac.js';
import { verifySigned } from '../../formats/x509/signature.js';
import { readSubjectKey } from '../../formats/x509/subject-key.js';
import { toLatin1 } from '../../primitives/bytes.js';
import { unlessFault } from '../../primitives/fault.js';
import { withKeyErrors } from '../keys/errors.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { callable } from '../support/callable.js';
import { stringToBytes } from '../support/encoding.js';
import { type BinarySource, sourceBytes } from '../support/input.js';
import { certificateError } from './errors.js';

/** As in Node, and against these types, an export from a bad SPKAC is '', and so is any result for an empty one. */
export interface Certificate {
  verifySpkac(spkac: BinarySource, encoding?: string): boolean;
  exportPublicKey(spkac: BinarySource, encoding?: string): Buffer;
  exportChallenge(spkac: BinarySource, encoding?: string): Buffer;
}

export interface CertificateConstructor {
  new (): Certificate;
  (): Certificate;
  readonly prototype: Certificate;
}

const textBuffer = (text: string): Buffer => adoptAsBuffer(stringToBytes(text, 'utf8'));

/** The class as Node 4 had it, without static methods. `bytesOf` checks and converts the argument. */
export function defineCertificate(bytesOf: (spkac: unknown, encoding: unknown) => Uint8Array): CertificateConstructor {
  function query<Result>(input: unknown, encoding: unknown, ask: (spkac: Spkac) => Result, otherwise: unknown): Result {
    const bytes = bytesOf(input, encoding);
    withKeyErrors(() => withinLimit(FILE_SIZE, bytes.length), certificateError);
    return (bytes.length ? (unlessFault(() => ask(readSpkac(bytes))) ?? otherwise) : '') as Result;
  }

  return callable(
    'Certificate',
    class {
      verifySpkac(input: BinarySource, encoding?: string): boolean {
        return query(input, encoding, (spkac) => verifySigned(spkac, readSubjectKey(spkac)), false);
      }

      exportPublicKey(input: BinarySource, encoding?: string): Buffer {
        const toPem = (spkac: Spkac): string => writePem('PUBLIC KEY', writeSpki(readSubjectKey(spkac), KEY_CODECS));
        return query(input, encoding, (spkac) => textBuffer(toPem(spkac)), '');
      }

      exportChallenge(input: BinarySource, encoding?: string): Buffer {
        return query(input, encoding, ({ challenge }) => textBuffer(toLatin1(challenge)), '');
      }
    },
  );
}

export function defineModernCertificate(): CertificateConstructor & Certificate {
  const Class = defineCertificate((spkac, encoding) => sourceBytes(spkac, 'spkac', encoding));
  const { exportChallenge, exportPublicKey, verifySpkac } = Class.prototype;
  return Object.assign(Class, { exportChallenge, exportPublicKey, verifySpkac });
}
