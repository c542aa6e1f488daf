// The values are those of RFC 8448 §3, "Simple 1-RTT Handshake".
import { assert } from 'chai';
import { SHA256 } from '../../../dist/esm/primitives/hash/sha2.js';
import { createKeyShare, GROUPS } from '../../../dist/esm/tls/groups.js';
import * as schedule from '../../../dist/esm/tls/key-schedule.js';
import { protection13 } from '../../../dist/esm/tls/record/aead.js';
import { SUITES } from '../../../dist/esm/tls/suites.js';
import { Transcript } from '../../../dist/esm/tls/transcript.js';
import { hex, toHex } from '../../support/samples.js';

const CLIENT_HELLO = `010000c00303cb34ecb1e78163ba1c38c6dacb196a6dffa21a8d9912ec18a2ef6283024dece7000006130113031302010000
  910000000b0009000006736572766572ff01000100000a00140012001d0017001800190100010101020103010400230000003300260024001d0020
  99381de560e4bd43d23d8e435a7dbafeb3c06e51c13cae4d5413691e529aaf2c002b0003020304000d0020001e0403050306030203080408050806
  04010501060102010402050206020202002d00020101001c00024001`;
const SERVER_HELLO = `020000560303a6af06a4121860dc5e6e60249cd34c95930c8ac5cb1434dac155772ed3e2692800130100002e0033002400
  1d0020c9828876112095fe66762bdbf7c672e156d6cc253b833df1dd69b1b04e751f0f002b00020304`;
const ENCRYPTED_EXTENSIONS = '080000240022000a00140012001d00170018001901000101010201030104001c0002400100000000';
const CERTIFICATE = `0b0001b9000001b50001b0308201ac30820115a003020102020102300d06092a864886f70d01010b0500300e310c300a06
  035504031303727361301e170d3136303733303031323335395a170d3236303733303031323335395a300e310c300a0603550403130372736130
  819f300d06092a864886f70d010101050003818d0030818902818100b4bb498f8279303d980836399b36c6988c0c68de55e1bdb826d3901a2461
  eafd2de49a91d015abbc9a95137ace6c1af19eaa6af98c7ced43120998e187a80ee0ccb0524b1b018c3e0b63264d449a6d38e22a5fda43084674
  8030530ef0461c8ca9d9efbfae8ea6d1d03e2bd193eff0ab9a8002c47428a6d35a8d88d79f7f1e3f0203010001a31a301830090603551d130402
  3000300b0603551d0f0404030205a0300d06092a864886f70d01010b05000381810085aad2a0e5b9276b908c65f73a7267170618a54c5f8a7b33
  7d2df7a594365417f2eae8f8a58c8f8172f9319cf36b7fd6c55b80f21a03015156726096fd335e5e67f2dbf102702e608ccae6bec1fc63a42a99
  be5c3eb7107c3c54e9b9eb2bd5203b1c3b84e0a8b2f759409ba3eac9d91d402dcc0cc8f8961229ac9187b42b4de10000`;
const CERTIFICATE_VERIFY = `0f000084080400805a747c5d88fa9bd2e55ab085a61015b7211f824cd484145ab3ff52f1fda8477b0b7abc90db78
  e2d33a5c141a078653fa6bef780c5ea248eeaaa785c4f394cab6d30bbe8d4859ee511f602957b15411ac027671459e46445c9ea58c181e818e95
  b8c3fb0bf3278409d3be152a3da5043e063dda65cdf5aea20d53dfacd42f74f3`;

describe('the key schedule of TLS 1.3', () => {
  it('gives the values of RFC 8448', () => {
    const suite = SUITES.find(({ id }) => id === 0x1301);
    const transcript = new Transcript();
    const hashAfter = (...messages) => {
      for (const message of messages) transcript.add(hex(message));
      return transcript.hash(SHA256);
    };
    const keysOf = (secret) => Object.values(schedule.trafficKeys(suite, secret)).map(toHex);

    const share = createKeyShare(GROUPS[0], () =>
      hex('49af42ba7f7994852d713ef2784bcbcaa7911de26adc5642cb634540e7ea5005'),
    );
    assert.equal(toHex(share.publicKey), '99381de560e4bd43d23d8e435a7dbafeb3c06e51c13cae4d5413691e529aaf2c');
    const shared = share.agree(hex('c9828876112095fe66762bdbf7c672e156d6cc253b833df1dd69b1b04e751f0f'));
    assert.equal(toHex(shared), '8bd4054fb55b9d63fdfbacf9f04b9f0d35e6d63f537563efd46272900f89492d');

    const secrets = schedule.handshakeSecrets(suite, undefined, shared, hashAfter(CLIENT_HELLO, SERVER_HELLO));
    assert.equal(toHex(secrets.client), 'b3eddb126e067f35a780b3abf45e2d8f3b1a950738f52e9600746a0e27a55a21');
    assert.equal(toHex(secrets.server), 'b67b7d690cc16c4e75e54213cb2d37b4e9c912bcded9105d42befd59d391ad38');
    assert.equal(toHex(secrets.master), '18df06843d13a08bf2a449844c5f8a478001bc4d4c627984d5a41da8d0402919');
    assert.deepEqual(keysOf(secrets.server), ['3fce516009c21727d0f2e4e86ee403bc', '5d313eb2671276ee13000b30']);

    const serverFinished = toHex(
      schedule.finishedMac(SHA256, secrets.server, hashAfter(ENCRYPTED_EXTENSIONS, CERTIFICATE, CERTIFICATE_VERIFY)),
    );
    assert.equal(serverFinished, '9b9b141d906337fbd2cbdce71df4deda4ab42c309572cb7fffee5454b78f0718');

    const afterServer = hashAfter(`14000020${serverFinished}`);
    const traffic = schedule.applicationSecrets(secrets, afterServer);
    assert.equal(toHex(traffic.client), '9e40646ce79a7f9dc05af8889bce6552875afa0b06df0087f792ebb7c17504a5');
    assert.equal(toHex(traffic.server), 'a11af9f05531f856ad47116b45a950328204b4f44bfb6b3a4b4f1f3fcb631643');
    assert.deepEqual(keysOf(traffic.client), ['17422dda596ed5d9acd890e3c63f5051', '5b78923dee08579033e523d9']);
    assert.deepEqual(keysOf(traffic.server), ['9f02283b6c9c07efc26bb9f2ac92e356', 'cf782b88dd83549aadf1e984']);

    const clientFinished = toHex(schedule.finishedMac(SHA256, secrets.client, afterServer));
    assert.equal(clientFinished, 'a8ec436d677634ae525ac1fcebe11a039ec17694fac6e98527b642f2edd5ce61');

    const resumption = schedule.resumptionSecret(secrets, hashAfter(`14000020${clientFinished}`));
    assert.equal(toHex(resumption), '7df235f2031d2a051287d02b0241b0bfdaf86cc856231f2d5aba46c434ec196c');
    assert.equal(
      toHex(schedule.ticketPsk(SHA256, resumption, hex('0000'))),
      '4ecd0eb6ec3b4d87f5d6028f922ca4c5851a277fd41311c9e62d2c9492e1c4f3',
    );

    const closeNotify = protection13(suite, traffic.client).seal(
      1,
      { type: 21, content: hex('0100') },
      new Uint8Array(19),
    );
    assert.equal(closeNotify.map(toHex).join(''), '1703030013c9872760655666b74d7ff1153efd6db6d0b0e3');
  });
});
