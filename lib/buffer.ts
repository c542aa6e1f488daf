import type { Buffer as AnyBuffer } from 'buffer';
import { Buffer as Mended } from './node/support/buffer.js';

export const Buffer = Mended;
export type Buffer = AnyBuffer;
