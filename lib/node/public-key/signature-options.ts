// Reads the options that come with the key of a signature.
import type { SignatureEncoding } from '../../formats/signature/encoding.js';
import { invalidArgType, invalidArgValue } from '../support/errors.js';
import { VIEW_TYPES, viewBytes } from '../support/input.js';
import { PSS_PADDING, SALT_AUTO } from './paddings.js';

export interface SignatureOptions {
  readonly padding?: number;
  readonly saltLength?: number;
  readonly encoding: SignatureEncoding;
}

/** The key argument, which may as well be a string or a KeyObject: those have none of these properties. */
export type KeyArgument = Record<string, unknown>;

function int32Option(key: KeyArgument, name: string): number | undefined {
  const value = key[name] as number | undefined;
  if (value !== undefined && value !== value >> 0) throw invalidArgValue(`options.${name}`, value);
  return value;
}

export function readSignatureOptions(key: KeyArgument): SignatureOptions {
  const padding = int32Option(key, 'padding');
  const saltLength = int32Option(key, 'saltLength') ?? (padding === PSS_PADDING ? SALT_AUTO : undefined);
  const { dsaEncoding = 'der' } = key;
  if (dsaEncoding !== 'der' && dsaEncoding !== 'ieee-p1363') throw invalidArgValue('options.dsaEncoding', dsaEncoding);
  return { padding, saltLength, encoding: dsaEncoding };
}

/** Undefined also for an empty one. */
export function readContext({ context }: KeyArgument): Uint8Array | undefined {
  if (context === undefined) return undefined;
  if (!ArrayBuffer.isView(context)) throw invalidArgType('options.context', VIEW_TYPES, context);
  return context.byteLength ? viewBytes(context) : undefined;
}
