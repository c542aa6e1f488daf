// sign() and verify().
import { defaultHash, messageDigest, signMessage, verifyMessage } from '../../formats/signature/message.js';
import type { MessageOptions } from '../../formats/signature/message.js';
import type { OctetPublicKey, PublicKey } from '../../primitives/keys.js';
import { schemeOf } from '../../primitives/octet/table.js';
import { type HashTable, invalidDigest, requireHash } from '../hash/lookup.js';
import { preparePrivateKey, preparePublicKey } from '../keys/arguments.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { codedError, operationFailed } from '../support/errors.js';
import { translating } from '../support/faults.js';
import { sourceBytes } from '../support/input.js';
import { requireString } from '../support/validate.js';
import { keyRequired, toNodeError } from './errors.js';
import { checkOptionalCallback, keyFor, nowOrLater, type OptionalCallback, retain } from './job.js';
import { type KeyArgument, readContext, readSignatureOptions, type SignatureOptions } from './signature-options.js';
import { chooseScheme, type NamedHash, type Scheme, signWith, verifyWith } from './signature-scheme.js';
import type { SignFunction, VerifyFunction } from './types.js';

const MAX_CONTEXT_BYTES = 255;

/** What is asked for, apart from the key and the data. */
interface Request {
  readonly digest?: NamedHash;
  readonly context?: Uint8Array;
  readonly options: SignatureOptions;
}

function readData(algorithm: unknown, data: unknown, callback: unknown): Uint8Array {
  if (algorithm !== undefined && algorithm !== null) requireString(algorithm, 'algorithm');
  checkOptionalCallback(callback);
  return retain(sourceBytes(data, 'data'), callback);
}

/** Checks the options now. The result checks the rest, which Node does only once it has read the key. */
function prepareRequest(hashes: HashTable, name: unknown, key: KeyArgument, callback: unknown): () => Request {
  const given = readSignatureOptions(key);
  const options = (given.padding ?? 0) < 0 ? { ...given, padding: undefined } : given; // To Node, as good as none.
  const context = readContext(key);
  return () => {
    const digest = typeof name === 'string' ? { name, hash: requireHash(hashes, name, invalidDigest) } : undefined;
    if (context && context.length > MAX_CONTEXT_BYTES) {
      throw codedError(RangeError, 'ERR_OUT_OF_RANGE', `context string must be at most ${MAX_CONTEXT_BYTES} bytes`);
    }
    return { digest, context: context && retain(context, callback), options };
  };
}

const contextUnsupported = (): Error => operationFailed('Context parameter is unsupported');

/** For a key that signs the message itself. Given a context, Node does not look at the digest. */
function messageOptions(key: OctetPublicKey, { digest, context }: Request): MessageOptions {
  if (context && !schemeOf(key).sign) throw contextUnsupported();
  return context ? { context } : { hash: digest?.hash };
}

function digestScheme(key: PublicKey, { digest, context, options }: Request, signing: boolean): Scheme {
  if (context) throw contextUnsupported();
  return chooseScheme(key, digest ?? { hash: defaultHash(key), name: '' }, options, signing);
}

export function defineOneShotSign(hashes: HashTable): SignFunction {
  return function signOneShot(algorithm: unknown, data: unknown, key: unknown, callback: OptionalCallback<Buffer>) {
    const message = readData(algorithm, data, callback);
    if (!key) throw keyRequired();
    const readRequest = prepareRequest(hashes, algorithm, key as KeyArgument, callback);
    const given = keyFor(callback, preparePrivateKey(key));
    const request = readRequest();
    return nowOrLater(callback, [given], ([signer]) => {
      if ('publicBytes' in signer) {
        const options = messageOptions(signer, request);
        return adoptAsBuffer(translating(toNodeError, () => signMessage(signer, message, options)));
      }
      const scheme = digestScheme(signer, request, true);
      return adoptAsBuffer(signWith(scheme, signer, messageDigest(signer, scheme.hash, message)));
    });
  } as SignFunction;
}

export function defineOneShotVerify(hashes: HashTable): VerifyFunction {
  return function verifyOneShot(
    algorithm: unknown,
    data: unknown,
    key: unknown,
    signature: unknown,
    callback: OptionalCallback<boolean>,
  ) {
    const message = readData(algorithm, data, callback);
    // Node does not check for this, and so throws what V8 does.
    if (key == null) throw new TypeError(`Cannot read properties of ${key} (reading 'padding')`);
    const readRequest = prepareRequest(hashes, algorithm, key as KeyArgument, callback);
    const claimed = retain(sourceBytes(signature, 'signature'), callback);
    const given = keyFor(callback, preparePublicKey(key));
    const request = readRequest();
    return nowOrLater(callback, [given], ([signer]) => {
      if ('publicBytes' in signer) {
        return translating(toNodeError, () => verifyMessage(signer, message, claimed, messageOptions(signer, request)));
      }
      const scheme = digestScheme(signer, request, false);
      return verifyWith(scheme, signer, messageDigest(signer, scheme.hash, message), claimed);
    });
  } as VerifyFunction;
}
