import { Buffer } from 'buffer';
import streams from 'readable-stream';
import { attempt, each } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const KINDS = {
  Hash: (crypto, options) => crypto.createHash('sha256', options),
  Hmac: (crypto, options) => crypto.createHmac('sha256', bytes(8), options),
  Mac: (crypto, options) => crypto.createMac('siphash', bytes(16), options),
};
const finish = (stream, encoding) => (stream.digest ?? stream.final).call(stream, encoding);
const source = () => streams.Readable.from([bytes(70_000), 'é', new Uint8Array(3)]);

/** Everything that the stream emits, up to its 'close'. */
function eventsOf(stream, act) {
  const log = [];
  for (const name of ['data', 'error', 'finish', 'end']) stream.on(name, (...args) => log.push([name, ...args]));
  const closed = new Promise((resolve) => stream.on('close', () => resolve(log)));
  act(stream, log);
  return closed;
}

async function collect(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
}

const BEHAVIOURS = {
  'end, then read at once': (make) => make().end('abc').read(),
  events: (make) => eventsOf(make(), (stream) => stream.end('abc')),
  'no input': (make) => eventsOf(make(), (stream) => stream.end()),
  'pipe and for await': (make) => collect(source().pipe(make())),
  pipeline: (make) =>
    new Promise((resolve) => {
      const written = [];
      const sink = new streams.Writable({ write: (chunk, _, done) => done(void written.push(chunk)) });
      streams.pipeline(source(), make(), sink, (error) => resolve([error, written]));
    }),
  'pipeline from a source that fails': (make) =>
    new Promise((resolve) => {
      const stream = make();
      const failing = new streams.Readable({ read: () => failing.destroy(new Error('source failed')) });
      streams.pipeline(failing, stream, (error) => resolve([error, stream.destroyed]));
    }),
  'back-pressure': (make) => {
    const stream = make({ highWaterMark: 8 });
    stream.cork();
    const accepted = [stream.write('1234'), stream.write('5678'), stream.writableLength, stream.writableNeedDrain];
    const drained = new Promise((resolve) => stream.on('drain', () => resolve([accepted, stream.end().read()])));
    stream.uncork();
    return drained;
  },
  'a large write': (make) => make().write(bytes(100_000)),
  'update and write together': (make) => {
    const stream = make().update('a');
    stream.write('b');
    return stream.update('c').end('d').read();
  },
  'encodings of writes': (make) =>
    ['hex', 'base64', 'base64url', 'latin1', 'utf16le', 'UTF8', 'buffer', 'none'].map((encoding) =>
      attempt(() => make().end('abc-é', encoding).read()),
    ),
  'views as chunks': (make) =>
    [new Uint8Array(bytes(8)).subarray(3), Uint16Array.of(1, 2), new DataView(new ArrayBuffer(4), 1)].map((chunk) =>
      attempt(() => make().end(chunk).read()),
    ),
  'wrong chunks': (make) =>
    [null, undefined, 7, {}, new ArrayBuffer(1)].map((chunk) => attempt(() => make().write(chunk))),
  setEncoding: (make) =>
    Promise.all(
      ['hex', 'base64', 'base64url', 'binary', 'utf8', 'ucs2', 'ascii', undefined].map((name) => {
        const stream = make().setEncoding(name);
        return Promise.all([stream.readableEncoding, collect(stream.end('abc')).then((chunks) => chunks.join(''))]);
      }),
    ),
  'setEncoding, then read at once': (make) =>
    ['hex', 'base64', 'base64url', 'utf8'].map((name) => make().setEncoding(name).end('abc').read()),
  'setEncoding after the end': (make) =>
    ['hex', 'base64', 'base64url', 'latin1'].map((name) => make().end('abc').setEncoding(name).read()),
  'an unknown setEncoding': (make) => make().setEncoding('none'),
  setDefaultEncoding: (make) => [
    make().setDefaultEncoding('hex').end('c0ffee').read(),
    attempt(() => make().setDefaultEncoding('base64url').end('-_8').read()),
    attempt(() => make().setDefaultEncoding('none')),
  ],
  options: (make) => [
    make({ encoding: 'base64url' }).end('abc').read(),
    make({ defaultEncoding: 'hex' }).end('c0ffee').read(),
    make({ decodeStrings: true }).end('é', 'latin1').read(),
    make({ allowHalfOpen: false }).allowHalfOpen,
    make({ readableObjectMode: true }).readableObjectMode,
    make({ writableHighWaterMark: 5 }).writableHighWaterMark,
    attempt(() => make({ highWaterMark: -1 }).readable),
  ],
  'an abort signal': (make) => {
    const controller = new AbortController();
    const events = eventsOf(make({ signal: controller.signal }), (stream) =>
      stream.write('a', () => controller.abort()),
    );
    return events.then((log) => log.map(([name, error]) => [name, error.name, error.code]));
  },
  'a fresh stream': (make) =>
    [
      'readable',
      'writable',
      'destroyed',
      'allowHalfOpen',
      'readableFlowing',
      'readableEncoding',
      'writableEnded',
      'readableHighWaterMark',
      'writableHighWaterMark',
    ].map((name) => make()[name]),
  'listeners stay through the set-up': (make) => {
    const [first, second] = [make(), make()];
    let calls = 0;
    first
      .setMaxListeners(3)
      .once('custom', () => calls++)
      .write('a');
    return [second.emit('custom'), first.emit('custom'), first.emit('custom'), calls, first.getMaxListeners()];
  },
  destroy: (make) => eventsOf(make(), (stream) => stream.destroy(new Error('stop'))),
  'write after end': (make) => eventsOf(make(), (stream) => stream.end('a').write('b')),
  'write after the result': (make) => eventsOf(make(), (stream) => [finish(stream), stream.write('a')]),
  'end after the result': (make) => eventsOf(make(), (stream) => [finish(stream).fill(0), stream.end()]),
  'methods after the end': (make) => {
    const stream = make().end('abc');
    stream.read().fill(0);
    return [
      () => stream.update('a'),
      () => stream.copy?.().digest(),
      () => finish(stream, 'hex'),
      () => finish(stream),
    ].map(attempt);
  },
  'what programs see': (make) => {
    const stream = make();
    const prototype = Object.getPrototypeOf(stream);
    const methods = Object.keys(prototype).map((name) => `${name}/${prototype[name].length}`);
    return [Object.keys(stream), JSON.stringify(stream), stream.constructor.name, stream.constructor.length, methods];
  },
};

const CLASSES = { Hash: ['Hash', 'md5'], Hmac: ['Hmac', 'md5', 'key'] };

export default {
  ...Object.assign(
    {},
    ...Object.entries(KINDS).map(([kind, create]) =>
      each(kind, BEHAVIOURS, (crypto, run) => run((options) => create(crypto, options))),
    ),
  ),
  ...each('with and without new', CLASSES, (crypto, [name, ...args]) =>
    [new crypto[name](...args), crypto[name](...args), crypto[`create${name}`](...args)].map((made) => [
      made instanceof crypto[name],
      Object.getPrototypeOf(made) === crypto[name].prototype,
      made.update('a').digest(),
    ]),
  ),
  'a subclass compiled to ES5': (crypto) => {
    function Keyed() {
      return crypto.Hmac.call(this, 'md5', 'key') || this;
    }
    Object.setPrototypeOf(Keyed.prototype, crypto.Hmac.prototype);
    const made = new Keyed();
    return [made instanceof Keyed, made.update('abc').digest()];
  },
  ...each('a subclass', CLASSES, (crypto, [name, ...args]) => {
    class Counting extends crypto[name] {
      count = 0;
      update(data) {
        this.count += Buffer.byteLength(data);
        return super.update(data);
      }
    }
    const made = new Counting(...args).update('abc');
    return [made instanceof Counting, made instanceof crypto[name], made.count, made.end('d').read()];
  }),
};
