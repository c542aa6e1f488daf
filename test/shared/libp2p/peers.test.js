// Replays test/recordings/libp2p.json, which `npm run record:libp2p` makes with the real libraries.
import { assert } from 'chai';
import libp2p from 'crypto-anywhere/libp2p';
import recordings from '../../recordings/libp2p.json' with { type: 'json' };
import {
  agreement,
  inspect,
  knownAnswers,
  MESSAGE,
  offer,
  ourKey,
  pack,
  unpack,
  withFixedRandomness,
} from '../../support/libp2p-exchange.js';

const without = (answers, pattern) => Object.entries(answers).filter(([name]) => !pattern.test(name));

/** The old versions give empty keys for Blowfish. The new one has no AES-CTR, and reads PBKDF2's strings as UTF-8. */
const differencesOf = (peer) => (peer.startsWith('@') ? /^aes|beyond ASCII/ : /Blowfish/);

for (const [peer, { answers, keys, agreements }] of Object.entries(recordings)) {
  describe(`libp2p beside ${peer}`, () => {
    it('gives the same HMACs, stretched keys, derived keys, ciphertexts and seeded key', async () => {
      const differences = differencesOf(peer);
      assert.deepEqual(without(await knownAnswers(libp2p), differences), without(answers, differences));
    });

    for (const [type, { formats, received, sent, read, hash, encryption }] of Object.entries(keys)) {
      it(`reads its ${type} key, id, signature and exports`, async () => {
        assert.deepEqual(await inspect(libp2p, received), agreement(received));
        if (!hash) return;
        const key = await libp2p.unmarshalPrivateKey(unpack(received.privateKey));
        assert.deepEqual([key.bytes, await key.hash()].map(pack), [received.privateKey, hash]);
      });

      it(`writes the ${type} key, id, signature and exports that it read`, async () => {
        const key = await ourKey(libp2p, type);
        assert.deepEqual(await withFixedRandomness(() => offer(key, type, formats)), sent);
        assert.deepEqual(read, agreement(sent));
      });

      if (encryption) {
        it('exchanges RSA ciphertexts', async () => {
          const key = await libp2p.unmarshalPrivateKey(unpack(received.privateKey));
          assert.equal(pack(key.decrypt(unpack(encryption.received))), pack(MESSAGE));
          assert.equal(pack(await withFixedRandomness(() => key.public.encrypt(MESSAGE))), encryption.sent);
          assert.equal(encryption.read, pack(MESSAGE));
        });
      }
    }

    for (const [curve, { received, sent, secret }] of Object.entries(agreements)) {
      it(`agrees on a ${curve} secret`, async () => {
        const { key, genSharedKey } = await withFixedRandomness(() => libp2p.generateEphemeralKeyPair(curve));
        assert.deepEqual([key, await genSharedKey(unpack(received))].map(pack), [sent, secret]);
      });
    }
  });
}
