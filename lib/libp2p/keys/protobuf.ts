// The one message that carries public and private keys: `required KeyType Type = 1; required bytes Data = 2`.
// libp2p encodes keys deterministically: both fields, in this order, and nothing else. No other form is read.
import { adoptAsBuffer, type Buffer, copyToBuffer } from '../../node/support/buffer.js';
import { concat } from '../../primitives/bytes.js';
import { refusal } from '../errors.js';
import { type Bytes, keyBytes } from '../input.js';

export interface KeyMessage<Content = Buffer> {
  Type: number;
  Data: Content;
}

export const RSA = 0;
export const ED25519 = 1;
export const SECP256K1 = 2;

/** A field's number, shifted by three, and its wire type. */
const TYPE_TAG = 0x08;
const DATA_TAG = 0x12;

/** Enough for any length within the limit on a key's size. */
const MAX_VARINT_BITS = 28;

const varint = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);

const malformed = (why: string): Error => refusal('ERR_INVALID_KEY_TYPE', `The key's protobuf ${why}`);

export function encodeKey({ Type, Data }: KeyMessage<Bytes>): Buffer {
  if (!Number.isInteger(Type) || Type < 0 || Type >= 2 ** MAX_VARINT_BITS)
    throw malformed('needs a number as its Type');
  const data = keyBytes(Data);
  return adoptAsBuffer(concat(Uint8Array.of(TYPE_TAG, ...varint(Type), DATA_TAG, ...varint(data.length)), data));
}

/** `Data` is a view of the input. */
export function viewKey(message: Bytes): KeyMessage<Uint8Array> {
  const bytes = keyBytes(message);
  let at = 0;
  const nextByte = (): number => {
    if (at === bytes.length) throw malformed('is truncated');
    return bytes[at++];
  };
  const numberAfter = (tag: number): number => {
    if (nextByte() !== tag) throw malformed('does not hold a Type and then Data');
    for (let value = 0, shift = 0; shift < MAX_VARINT_BITS; shift += 7) {
      const byte = nextByte();
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
    throw malformed('holds an oversized number');
  };
  const [Type, length] = [numberAfter(TYPE_TAG), numberAfter(DATA_TAG)];
  if (at + length !== bytes.length) throw malformed(at + length > bytes.length ? 'is truncated' : 'has trailing bytes');
  return { Type, Data: bytes.subarray(at) };
}

function decodeKey(message: Bytes): KeyMessage {
  const { Type, Data } = viewKey(message);
  return { Type, Data: copyToBuffer(Data) };
}

export const keysPBM = {
  KeyType: { RSA, Ed25519: ED25519, Secp256k1: SECP256K1 },
  PublicKey: { encode: encodeKey, decode: decodeKey },
  PrivateKey: { encode: encodeKey, decode: decodeKey },
};
