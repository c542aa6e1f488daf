export {
  getRandomValues,
  randomBytes,
  randomBytes as prng,
  randomBytes as pseudoRandomBytes,
  randomBytes as rng,
  randomFill,
  randomFillSync,
} from '../random/bytes.js';
export { randomInt } from '../random/int.js';
export { randomUUID, type RandomUUIDOptions, randomUUIDv7, type UUID } from '../random/uuid.js';
