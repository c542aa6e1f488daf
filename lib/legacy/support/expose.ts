// The outer face of every function and class: Node 4's names and lengths, and the start of a watched call.
import { callable } from '../../node/support/callable.js';
import { collect, isWatched, report } from '../migration/watch.js';

type AnyFunction = (...args: never[]) => unknown;

/** A class whose arguments are not yet checked. The shared classes are extended under this type. */
export type Unchecked<Instance> = new (...args: unknown[]) => Instance;

/** `label` is what migration reports call the function. */
export function expose<Exposed>(
  label: string,
  action: AnyFunction,
  name = action.name,
  length = action.length,
): Exposed {
  function exposed(this: unknown, ...args: unknown[]): unknown {
    const call = (): unknown =>
      new.target ? Reflect.construct(action, args, new.target) : Reflect.apply(action, this, args);
    if (!isWatched()) return call();
    const found: Parameters<typeof collect>[0] = [];
    const result = collect(found, call);
    if (found.length) report(label, found, new Error());
    return result;
  }
  return Object.defineProperties(exposed, { name: { value: name }, length: { value: length } }) as Exposed;
}

interface ClassShape {
  readonly name: string;
  readonly length: number;
  /** The keys of Node 4's prototype, in its order. Those that the class only inherits become its own. */
  readonly methods: string;
}

/** As in Node 4, the class is its own `create…` function. */
export function exposeClass<Exposed>(Class: Unchecked<object>, { name, length, methods }: ClassShape): Exposed {
  const Constructor = callable(name, Class);
  const { prototype } = Constructor;
  const define = (key: string, value: unknown, enumerable: boolean): void => {
    delete prototype[key];
    Object.defineProperty(prototype, key, { value, enumerable, writable: true, configurable: true });
  };
  const watched = (key: string): unknown => expose(`${name}.${key}`, prototype[key]);
  for (const key of methods.split(' ')) define(key, key.startsWith('_') ? prototype[key] : watched(key), true);
  if ('write' in prototype) for (const key of ['write', 'end']) define(key, watched(key), false);
  const exposed = Object.assign(expose<AnyFunction>(`create${name}`, Constructor, name, length), { prototype });
  define('constructor', exposed, false);
  return exposed as Exposed;
}
