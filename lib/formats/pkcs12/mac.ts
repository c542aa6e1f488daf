// The integrity check of a PKCS#12 file (RFC 7292 §4), also by PBMAC1 (RFC 9579). Secret: the password and the key.
import { equal, wipe } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { hmac } from '../../primitives/mac/hmac.js';
import type { DerCursor } from '../der-reader.js';
import { SEQUENCE } from '../der-tags.js';
import { unlessDamaged } from '../limits.js';
import { deriveKey, hashOfHmac } from '../password/pbes2.js';
import { bmpPassword, PKCS12_MAC, pkcs12Kdf } from '../password/pkcs12-kdf.js';
import { type Hashes, unsupportedScheme } from '../password/scheme.js';
import type { KdfWork } from '../password/work.js';

const PBMAC1 = '1.2.840.113549.1.5.14';
/** RFC 9579 §9: a shorter key could be guessed without the password. */
const SHORTEST_KEY = 20;

/** Null is the absent password, which differs from the empty one. */
export type Password = Uint8Array | null;

export interface MacData {
  /** A fresh cursor at the AlgorithmIdentifier. */
  algorithm(): DerCursor;
  readonly mac: Uint8Array;
  readonly salt: Uint8Array;
  readonly rounds: number;
}

export function readMacData(fields: DerCursor): MacData {
  const digestInfo = fields.enter();
  const [{ encoding }, mac, salt] = [digestInfo.element(SEQUENCE), digestInfo.octets(), fields.octets()];
  return { algorithm: () => fields.over(encoding), mac, salt, rounds: fields.done ? 1 : fields.number() };
}

function macKey({ algorithm, salt, rounds }: MacData, password: Password, hashes: Hashes): [HashSpec, Uint8Array] {
  const { oid, parameters } = algorithm().algorithm();
  if (oid === PBMAC1) {
    const fields = parameters.enter();
    const [derivation, hash] = [fields.algorithm(), hashOfHmac(fields.algorithm().oid, hashes)];
    const key = unlessDamaged(() => deriveKey(derivation, password ?? new Uint8Array(0), undefined, hashes));
    if (!key || key.length < SHORTEST_KEY) throw new Fault('pkcs12-mac-key', 'The PBMAC1 parameters are not valid');
    return [hash, key];
  }
  const hash = hashes.find(oid);
  if (!hash || hash.xof) throw unsupportedScheme(oid);
  const bmp = password ? bmpPassword(password) : new Uint8Array(0);
  const key = pkcs12Kdf(hash, bmp, salt, rounds, PKCS12_MAC, hash.size);
  wipe(bmp);
  return [hash, key];
}

/** The first of `passwords` under which the MAC holds. */
export function verifyMac(
  data: MacData,
  content: Uint8Array,
  passwords: readonly Password[],
  hashes: Hashes,
  work: KdfWork,
): Password {
  if (work.readAlgorithm(data.algorithm()).oid !== PBMAC1) work.add(data.rounds);
  for (const password of passwords) {
    const [hash, key] = macKey(data, password, hashes);
    const mac = hmac(hash, key, content);
    wipe(key);
    if (equal(mac, data.mac)) return password;
  }
  throw new Fault('pkcs12-mac', 'The passphrase is wrong or missing, or the PKCS#12 file is damaged');
}
