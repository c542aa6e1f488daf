import { type Derivation, deriveLater, deriveNow } from '../node/kdf/derivation.js';
import type { Buffer } from '../node/support/buffer.js';
import { MAX_INT32 } from '../node/support/validate.js';
import { copy } from '../primitives/bytes.js';
import { pbkdf2Later } from '../primitives/kdf/pbkdf2-later.js';
import { pbkdf2 as pbkdf2Task } from '../primitives/kdf/pbkdf2.js';
import { runToEnd } from '../primitives/task.js';
import { requireHash } from './digests.js';
import { note } from './migration/watch.js';
import { NODE_4 } from './support/dialect.js';
import { expose } from './support/expose.js';
import { present, withSecret } from './support/text.js';
import type { Pbkdf2, Pbkdf2Sync } from './types.js';

function roundsOf(iterations: unknown): number {
  if (typeof iterations !== 'number') throw new TypeError('Iterations not a number');
  if ((iterations | 0) < 0) throw new TypeError('Bad iterations');
  const rounds = iterations | 0 || 1;
  if (rounds !== iterations) note('changed-behaviour', 'iterations', `pass ${rounds}`);
  return rounds;
}

function lengthOf(keylen: unknown): number {
  if (typeof keylen !== 'number') throw new TypeError('Key length not a number');
  if (!(keylen >= 0 && keylen <= MAX_INT32)) throw new TypeError('Bad key length');
  if (keylen < 1) note('changed-behaviour', 'keylen', 'use an empty Buffer in place of the call');
  else if (keylen % 1) note('changed-behaviour', 'keylen', 'round the length down');
  return Math.floor(keylen);
}

function prepare(inputs: readonly unknown[], digest: unknown): Derivation {
  const [password, salt] = ['password', 'salt'].map((name, i) => withSecret(inputs[i], name, copy));
  const [rounds, length] = [roundsOf(inputs[2]), lengthOf(inputs[3])];
  if (typeof digest !== 'string') note('missing-digest', 'digest', "pass 'sha1'");
  const hash = requireHash(
    typeof digest === 'string' ? digest : 'sha1',
    'digest',
    () => new TypeError('Bad digest name'),
  );
  return {
    name: 'PBKDF2',
    secrets: [password],
    run: () => runToEnd(pbkdf2Task(hash, password, salt, rounds, length)),
    runLater: () => pbkdf2Later(hash, password, salt, rounds, length),
  };
}

/** Gives keys in the `DEFAULT_ENCODING` of this moment. */
function presenter(): (key: Uint8Array) => Buffer | string {
  const setting = NODE_4.defaultEncoding;
  if (setting !== 'buffer') note('default-encoding', 'encoding', `call toString('${setting}') on the key`);
  return (key) => present(key, setting || 'utf8');
}

export const definePbkdf2Sync = (): Pbkdf2Sync =>
  expose(
    'pbkdf2Sync',
    (...args: unknown[]) => {
      const key = deriveNow(prepare(args, args[4]));
      return presenter()(key);
    },
    '',
    5,
  );

export const definePbkdf2 = (): Pbkdf2 =>
  expose(
    'pbkdf2',
    (...args: unknown[]) => {
      const [digest, callback] = typeof args[4] === 'function' ? [undefined, args[4]] : args.slice(4);
      if (typeof callback !== 'function') throw new Error('No callback provided to pbkdf2');
      deriveLater(prepare(args, digest), presenter(), (error, key) =>
        error ? callback(error) : callback(undefined, key),
      );
    },
    '',
    6,
  );
