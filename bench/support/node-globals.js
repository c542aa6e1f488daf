// Injected wherever a peer uses one of Node's globals.
export { Buffer } from 'buffer';

export const process = {
  browser: true,
  env: {},
  version: '',
  versions: {},
  nextTick: (callback, ...args) => queueMicrotask(() => callback(...args)),
};
