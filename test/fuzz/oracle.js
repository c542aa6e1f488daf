// Tells a deliberate refusal from a defect.
import { AssertionError } from 'node:assert';
import { Fault } from '../../dist/esm/primitives/fault.js';

/** Some of Node's errors have no code. The engine throws no plain Error, but our dependencies do. */
const isOwnPlainError = ({ name, stack }) => name === 'Error' && /^ +at .*/m.exec(stack)[0].includes('/dist/esm/');

/** An error with a `cause` is judged by that, so that wrapping hides no defect. */
function isDeliberate(error) {
  if (!(error instanceof Error) || error instanceof AssertionError) return false;
  if (error.cause !== undefined) return isDeliberate(error.cause);
  return error instanceof Fault || typeof error.code === 'string' || isOwnPlainError(error);
}

/** Throws the error on, unless it is deliberate. */
export function requireDeliberate(error) {
  if (!isDeliberate(error)) throw error;
}

/** What `action` gives, or undefined if it refuses deliberately. */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    return requireDeliberate(error);
  }
}
