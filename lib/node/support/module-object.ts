/** A property that is computed on each use. With no setter it is read-only. */
export interface Accessor {
  get(): unknown;
  set?(value: never): void;
}

export interface ModuleLayout {
  /** The order of Node's own keys. Members that are not named here come after them. */
  readonly order: string;
  /** Names that `Object.keys` leaves out. */
  readonly hidden: string;
  /** These take the place of members of the same name. */
  readonly accessors: Readonly<Record<string, Accessor>>;
}

export type ModuleObject<Members> = { -readonly [Name in keyof Members]: Members[Name] } & { DEFAULT_ENCODING: string };

const words = (text: string): string[] => text.trim().split(/\s+/);

/** What `require('crypto')` gives: a plain object that programs may patch and spy on, unlike a module namespace. */
export function createModuleObject<Members extends object>(
  members: Members,
  { order, hidden, accessors }: ModuleLayout,
): ModuleObject<Members> {
  const values = members as Record<string, unknown>;
  const hiddenNames = words(hidden);
  const object = {};
  for (const name of new Set([...words(order), ...Object.keys(values), ...Object.keys(accessors)])) {
    const content = accessors[name] ?? { value: values[name], writable: name !== 'constants' };
    Object.defineProperty(object, name, { ...content, enumerable: !hiddenNames.includes(name), configurable: true });
  }
  return object as ModuleObject<Members>;
}
