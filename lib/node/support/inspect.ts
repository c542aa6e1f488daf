// How a wrong value reads in Node's error messages.

function escapeControl(character: string): string {
  const code = character.charCodeAt(0);
  const short = JSON.stringify(character).slice(1, -1);
  if (short.length === 2 || code > 0xff) return short;
  return `\\x${code.toString(16).toUpperCase().padStart(2, '0')}`;
}

function quote(text: string): string {
  const mark = ["'", '"', '`'].find((candidate) => !text.includes(candidate)) ?? "'";
  const escaped = text.replace(/[\p{Cc}\p{Cs}\\]/gu, escapeControl);
  return mark + escaped.split(mark).join(`\\${mark}`) + mark;
}

const NO_PROTOTYPE = '[Object: null prototype]';
const className = (value: object): string | undefined => value.constructor?.name || undefined;
const braced = (open: string, items: string[], close: string): string =>
  items.length ? `${open} ${items.join(', ')} ${close}` : open + close;

function inspectObject(value: object, depth: number): string {
  const name = className(value) ?? (Object.getPrototypeOf(value) ? 'Object' : NO_PROTOTYPE);
  // Node prints the bytes. They may be a key, so we never do.
  if (ArrayBuffer.isView(value) || depth > 2) return `[${name}]`;
  const show = (item: unknown): string => inspect(item, depth + 1);
  if (Array.isArray(value)) return braced('[', value.slice(0, 100).map(show), ']');
  const fields = Object.entries(value).map(
    ([key, item]) => `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${show(item)}`,
  );
  return (name === 'Object' ? '' : `${name} `) + braced('{', fields, '}');
}

/** The part of `util.inspect` that error messages need. */
export function inspect(value: unknown, depth: number = 0): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  if (typeof value === 'object' && value !== null) return inspectObject(value, depth);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What follows "Received" in ERR_INVALID_ARG_TYPE. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value === 'object') {
    const name = className(value);
    if (name) return `an instance of ${name}`;
    if (!Object.keys(value).length) return inspect(value);
    return Object.getPrototypeOf(value) ? '[Object]' : NO_PROTOTYPE;
  }
  if (typeof value !== 'string') return `type ${typeof value} (${inspect(value)})`;
  const start = value.length > 28 ? `${value.slice(0, 25)}...` : value;
  return `type string (${start.includes("'") ? JSON.stringify(start) : `'${start}'`})`;
}
