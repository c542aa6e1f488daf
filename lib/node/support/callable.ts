// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the bound that TypeScript's own helper types use
type AnyClass = new (...args: any[]) => object;

/** A constructor that also works without `new`. */
export type Callable<Class extends AnyClass> = Class & ((...args: ConstructorParameters<Class>) => InstanceType<Class>);

/** Makes a class look like Node's older ones: it can be called without `new`, and its methods are enumerable. */
export function callable<Class extends AnyClass>(name: string, Implementation: Class): Callable<Class> {
  function Constructor(this: unknown, ...args: unknown[]): object {
    if (new.target && new.target !== Constructor) return Reflect.construct(Implementation, args, new.target);
    const made = new Implementation(...args);
    // A subclass compiled to ES5 calls this on an object of its own, and goes on with the result.
    return !new.target && this instanceof Constructor ? Object.setPrototypeOf(made, Object.getPrototypeOf(this)) : made;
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
