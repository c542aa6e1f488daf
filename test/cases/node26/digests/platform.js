import { eachArgument, tryEach } from '../../../support/arguments.js';

export default {
  constants: (crypto) => crypto.constants,
  'constants: what may be set': ({ constants }) => [
    Object.getPrototypeOf(constants),
    Object.keys(constants).filter((name) => Object.getOwnPropertyDescriptor(constants, name).writable),
  ],
  'FIPS mode is off': (crypto) => [
    tryEach([false, 0, undefined], (value) => crypto.setFips(value)),
    crypto.getFips(),
    crypto.fips,
  ],
  secureHeapUsed: (crypto) => crypto.secureHeapUsed(),
  ...eachArgument('setEngine', { id: 'none', flags: 1 }, (crypto, ...args) => crypto.setEngine(...args)),
  'WebCrypto is that of the platform': (crypto) => [
    crypto.webcrypto === globalThis.crypto,
    crypto.subtle === globalThis.crypto.subtle,
  ],
};
