import { taggedError } from '../support/errors.js';
import { type BinarySource, sourceBytes } from '../support/input.js';

/** The inputs of cSHAKE. No hash of Node 26.10 takes them, so a call that has one is refused. */
export interface CustomizationOptions {
  functionName?: BinarySource | undefined;
  customization?: BinarySource | undefined;
}

function isGiven(value: unknown, name: string): boolean {
  if (value === undefined) return false;
  if (sourceBytes(value, name).includes(0)) {
    throw taggedError(TypeError, 'ERR_INVALID_ARG_VALUE', `The property '${name}' must not contain NUL bytes`);
  }
  return true;
}

export function isCustomized({ functionName, customization }: CustomizationOptions): boolean {
  const named = isGiven(functionName, 'options.functionName');
  return isGiven(customization, 'options.customization') || named;
}
