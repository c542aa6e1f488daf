// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the bound that TypeScript's own helper types use
type AnyClass = new (...args: any[]) => object;

/** A constructor that also works without `new`. */
export type Callable<Class extends AnyClass> = Class & ((...args: ConstructorParameters<Class>) => InstanceType<Class>);

/**
 * The key of a function that gives an object's inner state. Unlike a private field or a WeakMap, it serves through a
 * Proxy and can be handed to an ES5 subclass. Being a function, it is neither printed nor wrapped by a deep proxy.
 */
export const STATE = /* @__PURE__ */ Symbol('state');

export interface Stateful<State> {
  readonly [STATE]: () => State;
}

export function keepState<State>(owner: Stateful<State>, state: State): void {
  (owner as { [STATE]: () => State })[STATE] = () => state;
}

/** Makes a class look like Node's older ones: it can be called without `new`, and its methods are enumerable. */
export function callable<Class extends AnyClass>(name: string, Implementation: Class): Callable<Class> {
  function Constructor(this: unknown, ...args: unknown[]): object {
    if (new.target && new.target !== Constructor) return Reflect.construct(Implementation, args, new.target);
    const made = new Implementation(...args);
    if (new.target || !(this instanceof Constructor)) return made;
    // An ES5 subclass calls this on an object of its own.
    return Object.defineProperties(this, Object.getOwnPropertyDescriptors(made));
  }
  const { prototype } = Implementation;
  for (const key of Object.getOwnPropertyNames(prototype)) Object.defineProperty(prototype, key, { enumerable: true });
  Object.defineProperty(prototype, 'constructor', { value: Constructor, enumerable: false });
  Object.defineProperty(Implementation, 'name', { value: name });
  Object.defineProperties(Constructor, {
    name: { value: name },
    length: { value: Implementation.length },
    prototype: { value: prototype },
  });
  return Object.setPrototypeOf(Constructor, Object.getPrototypeOf(Implementation));
}
