// What the tests that compare the two engines share.
import { assert } from 'chai';
import { toHex } from './samples.js';

/** False once without-wasm.js has been loaded. */
export const wasmIsOn = WebAssembly.Module.name !== 'forbidden';

export const same = (ours, theirs, what) => assert.equal(toHex(ours), toHex(theirs), what);
