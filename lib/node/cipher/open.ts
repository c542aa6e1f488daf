// From a constructor's arguments to a session. Checks come in Node's order, as that decides which error is thrown.
import { wipe } from '../../primitives/bytes.js';
import { allowsIvLength, startCipher } from '../../primitives/cipher/start.js';
import type { CipherOptions, CipherSpec, Direction } from '../../primitives/cipher/types.js';
import { bytesToKey } from '../../primitives/kdf/bytes-to-key.js';
import { secretKeyBytes } from '../keys/handle.js';
import type { Dialect } from '../support/dialect.js';
import { codedError } from '../support/errors.js';
import { translating } from '../support/faults.js';
import { sourceBytes } from '../support/input.js';
import { MAX_UINT32, requireString } from '../support/validate.js';
import { invalidAuthTag } from './errors.js';
import { type CipherTable, findCipher } from './lookup.js';
import { choiceOption, lengthOption, stringOption } from './options.js';
import type { CipherRules } from './rules.js';
import { CipherSession } from './session.js';

/** All that the cipher classes of one entry are made from. */
export interface CipherSetting {
  readonly dialect: Dialect;
  readonly ciphers: CipherTable;
  readonly rules: CipherRules;
}

function readOptions(options: unknown): CipherOptions {
  const tagLength = lengthOption(options, 'authTagLength');
  return {
    tagLength: tagLength === MAX_UINT32 ? undefined : tagLength, // Node's own mark for "none".
    ctsMode: choiceOption(options, 'ctsMode', ['CS1', 'CS2', 'CS3']),
    xtsStandard: choiceOption(options, 'xtsStandard', ['GB', 'IEEE']),
  };
}

function requireCipher({ ciphers, rules }: CipherSetting, name: string): CipherSpec {
  const spec = findCipher(ciphers, name);
  if (!spec) throw rules.errors.unknownCipher();
  return spec;
}

/** `name` is the caller's spelling, for messages. */
function open(
  rules: CipherRules,
  direction: Direction,
  name: string,
  spec: CipherSpec,
  key: Uint8Array,
  iv: Uint8Array,
  options: CipherOptions,
): CipherSession {
  const { tagLength } = options;
  const tagIsChosen = spec.mode === 'ccm' || spec.mode === 'ocb';
  if (!allowsIvLength(spec, iv.length)) throw rules.errors.ivLength();
  for (const variant of ['ctsMode', 'xtsStandard'] as const) {
    if (options[variant] && spec.variantOption !== variant) {
      throw codedError(Error, 'ERR_CRYPTO_UNSUPPORTED_OPERATION', `${name} does not support the ${variant} option`);
    }
  }
  if (tagLength === undefined && tagIsChosen) throw invalidAuthTag(`authTagLength required for ${name}`);
  const core = translating(
    (fault) => (fault.kind === 'invalid-tag-length' ? rules.errors.tagLength(tagLength!) : rules.errors.key(fault)),
    () => startCipher(spec, direction, key, iv, options),
  );
  return new CipherSession(rules, spec, core, tagLength);
}

/** The arguments of `createCipheriv`. */
export function openWithIv(setting: CipherSetting, direction: Direction, args: readonly unknown[]): CipherSession {
  const [cipher, key, iv, options] = args;
  const { stringEncoding } = setting.dialect;
  const name = requireString(cipher, 'cipher');
  const keyBytes = secretKeyBytes(key, stringOption(options, 'encoding'), stringEncoding);
  try {
    const ivBytes = iv === null ? new Uint8Array(0) : sourceBytes(iv, 'iv', undefined, stringEncoding);
    const chosen = readOptions(options);
    return open(setting.rules, direction, name, requireCipher(setting, name), keyBytes, ivBytes, chosen);
  } finally {
    if (typeof key === 'string') wipe(keyBytes);
  }
}

/** The arguments of `createCipher`. */
export function openWithPassword(
  setting: CipherSetting,
  direction: Direction,
  args: readonly unknown[],
): CipherSession {
  const [cipher, password, options] = args;
  const name = requireString(cipher, 'cipher');
  const passwordBytes = sourceBytes(password, 'password', undefined, setting.dialect.stringEncoding);
  const chosen = readOptions(options);
  const spec = requireCipher(setting, name);
  const { key, iv } = bytesToKey(passwordBytes, spec.keyLength, spec.ivLength);
  try {
    return open(setting.rules, direction, name, spec, key, iv, chosen);
  } finally {
    wipe(key, iv);
    if (typeof password === 'string') wipe(passwordBytes);
  }
}
