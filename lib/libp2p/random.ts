import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { randomBytes as draw } from '../primitives/random.js';
import { immediate } from './calls.js';
import { requireCount } from './errors.js';

export const randomBytes = /* @__PURE__ */ immediate((length: number): Buffer =>
  adoptAsBuffer(draw(requireCount(length, 'number of random bytes', 'ERR_INVALID_LENGTH'))),
);
