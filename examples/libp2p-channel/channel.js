// An authenticated, encrypted channel between two parties that know each other's public key. It shows how the parts
// fit together; it is not libp2p's own handshake, and talks only to itself.
import { timingSafeEqual } from 'crypto-anywhere';
import { Buffer } from 'crypto-anywhere/buffer';
import { aes, hmac, keys } from 'crypto-anywhere/libp2p';

/** One direction. The MAC covers a message's number too, so none can be repeated, skipped or moved. */
async function direction({ cipherKey, iv, macKey }) {
  const [cipher, mac] = [await aes.create(cipherKey, iv), await hmac.create('SHA256', macKey)];
  const tagOf = (number, ciphertext) => mac.digest(Buffer.concat([Buffer.from(`${number}:`), ciphertext]));
  let count = 0;
  let failed = false;
  return {
    async seal(text) {
      const number = count++;
      const ciphertext = await cipher.encrypt(Buffer.from(text));
      return Buffer.concat([await tagOf(number, ciphertext), ciphertext]);
    },
    async open(message) {
      const [tag, ciphertext] = [message.subarray(0, mac.length), message.subarray(mac.length)];
      const expected = await tagOf(count++, ciphertext);
      if (tag.length !== mac.length || !timingSafeEqual(tag, expected)) failed = true;
      if (failed) throw new Error('The message is not authentic');
      return (await cipher.decrypt(ciphertext)).toString();
    },
  };
}

/** What a party signs: both ephemeral keys, its own first, and whom it means to reach. */
const statement = (ownKey, otherKey, recipient) =>
  Buffer.concat([Buffer.from('example channel:'), ownKey, otherKey, recipient.bytes]);

/** `wire` has `send(bytes)`, and `receive()`, which promises the other party's next message. */
export async function connect(wire, identity, peer) {
  const ephemeral = await keys.generateEphemeralKeyPair('P-256');
  wire.send(ephemeral.key);
  const theirKey = await wire.receive();
  const secret = await ephemeral.genSharedKey(theirKey);

  wire.send(await identity.sign(statement(ephemeral.key, theirKey, peer)));
  if (!(await peer.verify(statement(theirKey, ephemeral.key, identity.public), await wire.receive()))) {
    throw new Error('The other party is not the expected one');
  }

  // The party with the lesser ephemeral key writes with k1.
  const { k1, k2 } = await keys.keyStretcher('AES-256', 'SHA256', secret);
  const [outgoing, incoming] = await Promise.all(
    (ephemeral.key.compare(theirKey) < 0 ? [k1, k2] : [k2, k1]).map(direction),
  );
  return {
    send: async (text) => wire.send(await outgoing.seal(text)),
    receive: async () => incoming.open(await wire.receive()),
  };
}
