import type { Session } from '../node/cipher/classes.js';
import { STATE, type Stateful } from '../node/support/callable.js';
import type { Mac } from '../node/mac/mac.js';
import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { invalidArgType } from '../node/support/errors.js';
import {
  cipherEngine,
  type CipherObject,
  digestEngine,
  type DigestObject,
  type Engine,
  wholeMessageEngine,
} from './engine.js';
import { noteOutput } from './memory.js';
import { readOptions, type StreamOptions, watchAbort } from './options.js';
import { breathe, Pace } from './pace.js';
import { bufferLost, type Bytes, requireChunk } from './source.js';

type CryptoObject = DigestObject | CipherObject | Mac;

function engineOf(object: CryptoObject): Engine {
  const has = (method: string): boolean => typeof Object(object)[method] === 'function';
  if (!has('update') || !(has('digest') || has('final'))) {
    throw invalidArgType('object', 'an instance of Hash, Hmac, Mac, Cipheriv, or Decipheriv', object);
  }
  if (has('digest')) return digestEngine(object as DigestObject);
  if (!has('setAutoPadding')) {
    const mac = object as Mac;
    return digestEngine({ update: (data) => mac.update(data), digest: (encoding) => mac.final(encoding) });
  }
  const session = (object as Partial<Stateful<Session>>)[STATE]?.();
  return (session?.needsWholeMessage ? wholeMessageEngine : cipherEngine)(object as CipherObject);
}

/**
 * A web stream that feeds `object`, and finishes it when the input closes. A hash gives its digest as the only chunk.
 * Associated data, tag and padding are set on the object beforehand, and a cipher's tag is read from it afterwards.
 */
export function toTransformStream(object: CryptoObject, options?: StreamOptions): TransformStream<Bytes, Buffer> {
  const { onProgress, signal } = readOptions(options);
  const engine = engineOf(object);
  const pace = new Pace();
  let loaded = 0;
  let unwatch: () => void;

  function give(controller: TransformStreamDefaultController<Buffer>, output: Uint8Array): void {
    noteOutput(output.length);
    if (output.length) controller.enqueue(adoptAsBuffer(output));
  }

  async function feed(chunk: Bytes, controller: TransformStreamDefaultController<Buffer>): Promise<void> {
    const bytes = requireChunk(chunk);
    const { length } = bytes;
    let at = 0;
    do {
      await breathe();
      if (signal?.aborted) throw signal.reason;
      if (bytes.length !== length) throw bufferLost();
      const piece = bytes.subarray(at, at + pace.size);
      give(controller, await pace.time(piece.length, () => engine.update(piece)));
      at += piece.length;
      loaded += piece.length;
      onProgress?.({ loaded, total: undefined });
    } while (at < length);
  }

  const transformer: Transformer<Bytes, Buffer> & { cancel(): void } = {
    start: (controller) => void (unwatch = watchAbort(signal, (reason) => controller.error(reason))),
    transform: (chunk, controller) =>
      feed(chunk, controller).catch((error) => {
        unwatch();
        throw error;
      }),
    flush(controller) {
      unwatch();
      give(controller, engine.final());
    },
    cancel: () => unwatch(),
  };
  return new TransformStream(transformer);
}
