import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { aes } from '../../../dist/esm/primitives/cipher/aes.js';
import { chacha20Poly1305Aead } from '../../../dist/esm/primitives/cipher/chacha20-poly1305.js';
import { des } from '../../../dist/esm/primitives/cipher/des.js';
import { createCmac } from '../../../dist/esm/primitives/mac/cmac.js';
import { feed } from '../../support/ciphers.js';
import { hex, toHex } from '../../support/samples.js';

const counting = (length, first = 0) => toHex(Array.from({ length }, (_, i) => first + i));
const ascii = (text) => toHex(Buffer.from(text));

const ELEVENS = '00112233445566778899aabbccddeeff';
const UP_AND_DOWN = '0123456789abcdeffedcba9876543210';
const NIST_KEY = '2b7e151628aed2a6abf7158809cf4f3c';
const NIST_TEXT = '6bc1bee22e409f96e93d7e117393172a ae2d8a571e03ac9c9eb76fac45af8e51';
const SUNSCREEN = {
  key: counting(32, 0x80),
  iv: '070000004041424344454647',
  aad: '50515253c0c1c2c3c4c5c6c7',
  plain: ascii(
    "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.",
  ),
  sealed: `d31a8d34648e60db7b86afbc53ef7ec2a4aded51296e08fea9e2b5a736ee62d63dbea45e8ca9671282fafb69da92728b
    1a71de0a9e060b2905d6a5b67ecd3b3692ddbd7f2d778b8c9803aee328091b58fab324e4fad675945585808b4831d7bc
    3ff4def08e4b7a9de576d26586cec64b6116`,
  tag: '1ae10b594f09e26a7e902ecbd0600691',
};

/** For each source: the fields that its vectors share, and then each vector's cipher, ciphertext and other fields. */
const SOURCES = {
  'RFC 5794 A': [
    { plain: ELEVENS },
    ['aria-128-ecb', 'd718fbd6ab644c739da95f3be6451778', { key: counting(16) }],
    ['aria-192-ecb', '26449c1805dbe7aa25a468ce263a9e79', { key: counting(24) }],
    ['aria-256-ecb', 'f92bd7c79fb72e2f2b8f80c1972d24fc', { key: counting(32) }],
  ],
  'RFC 3713 A': [
    { plain: UP_AND_DOWN },
    ['camellia-128-ecb', '67673138549669730857065648eabe43', { key: UP_AND_DOWN }],
    ['camellia-192-ecb', 'b4993401b3e996f84ee5cee7d79b09b9', { key: UP_AND_DOWN + ELEVENS.slice(0, 16) }],
    ['camellia-256-ecb', '9acc237dff16d76c20ef7c919e3a7509', { key: UP_AND_DOWN + ELEVENS }],
  ],
  'GB/T 32907 A.1': [{ key: UP_AND_DOWN, plain: UP_AND_DOWN }, ['sm4-ecb', '681edf34d206965e86b3e94f536e4246']],
  'FIPS 81': [
    { key: '0123456789abcdef', iv: '1234567890abcdef', plain: ascii('Now is the time for all ') },
    ['des-ecb', '3fa40e8a984d4815 6a271787ab8883f9 893d51ec4b563b53', { iv: '' }],
    ['des-cbc', 'e5c7cdde872bf27c 43e934008c389c0f 683788499a7c05f6'],
    ['des-cfb', 'f3096249c7f46e51 a69e839b1a92f784 03467133898ea622'],
    ['des-ofb', 'f3096249c7f46e51 35f24a242eeb3d3f 3d6d5be3255af8c3'],
  ],
  'NIST SP 800-67 B': [
    { key: '0123456789abcdef 23456789abcdef01 456789abcdef0123', plain: ascii('The qufck brown fox jump') },
    ['des-ede3', 'a826fd8ce53b855f cce21c8112256fe6 68d5c05dd9b6b900'],
  ],
  'RFC 2268 §5': [
    { key: '88bca90e90875a7f0f79c384627bafb2', iv: '00'.repeat(8), plain: '00'.repeat(8) },
    ['rc2-cbc', '2269552ab0f85ca6'],
    ['rc2-64-cbc', '1a807d272bbe5db1'],
    ['rc2-64-cbc', '61a8a244adacccf0', { key: '88' }],
  ],
  'RFC 6229 §2': [
    { plain: '00'.repeat(16) },
    ['rc4-40', 'b2396305f03dc027ccc3524a0a1118a8', { key: counting(5, 1) }],
    ['rc4', '9ac7cc9a609d1ef7b2932899cde41b97', { key: counting(16, 1) }],
  ],
  'NIST SP 800-38A F': [
    { key: NIST_KEY, iv: counting(16), plain: NIST_TEXT },
    ['aes-128-ecb', '3ad77bb40d7a3660a89ecaf32466ef97 f5d3d58503b9699de785895a96fdbaaf', { iv: '' }],
    ['aes-128-cbc', '7649abac8119b246cee98e9b12e9197d 5086cb9b507219ee95db113a917678b2'],
    ['aes-128-cfb', '3b3fd92eb72dad20333449f8e83cfb4a c8a64537a0b3a93fcde3cdad9f1ce58b'],
    ['aes-128-cfb8', '3b79424c9c0dd436bace9e0ed4586a4f32b9', { plain: NIST_TEXT.slice(0, 37) }],
    ['aes-128-cfb1', '68b3', { plain: '6bc1' }],
    ['aes-128-ofb', '3b3fd92eb72dad20333449f8e83cfb4a 7789508d16918f03f53c52dac54ed825'],
    ['aes-128-ctr', '874d6191b620e3261bef6864990db6ce 9806f66b7970fdff8617187bb9fffdff', { iv: counting(16, 0xf0) }],
  ],
  'RFC 3962 B': [
    { key: ascii('chicken teriyaki'), iv: '00'.repeat(16), options: { ctsMode: 'CS3' } },
    ['aes-128-cbc-cts', 'c6353568f2bf8cb4d8a580362da7ff7f 97', { plain: ascii('I would like the ') }],
    [
      'aes-128-cbc-cts',
      '39312523a78662d5be7fcbcc98ebf5a8 97687268d6ecccc0c07b25e25ecfe584',
      { plain: ascii("I would like the General Gau's C") },
    ],
  ],
  'the GCM specification, test case 2': [
    { key: '00'.repeat(16), iv: '00'.repeat(12), plain: '00'.repeat(16), tag: 'ab6e47d42cec13bdf53a67b21257bddf' },
    ['aes-128-gcm', '0388dace60b6a392f328c2b971b2fe78'],
  ],
  'NIST SP 800-38C C.1': [
    { key: counting(16, 0x40), iv: counting(7, 0x10), aad: counting(8), plain: counting(4, 0x20), tag: '4dac255d' },
    ['aes-128-ccm', '7162015b'],
  ],
  'RFC 7253 A': [
    { key: counting(16), iv: 'bbaa99887766554433221101', aad: counting(8), plain: counting(8) },
    ['aes-128-ocb', '6820b3657b6f615a', { tag: '5725bda0d3b4eb3a257c9af1f8f03009' }],
  ],
  'RFC 5297 A.1': [
    {
      key: 'fffefdfcfbfaf9f8f7f6f5f4f3f2f1f0' + counting(16, 0xf0),
      aad: counting(24, 0x10),
      plain: '112233445566778899aabbccddee',
    },
    ['aes-128-siv', '40c02b9690c4dc04daef7f6afe5c', { tag: '85632d07c6e8f37f950acd320a2ecc93' }],
  ],
  'RFC 8452 C.1': [
    { key: '01'.padEnd(32, '0'), iv: '03'.padEnd(24, '0'), plain: '01'.padEnd(16, '0') },
    ['aes-128-gcm-siv', 'b5d839330ac7b786', { tag: '578782fff6013b815b287c22493a364c' }],
  ],
  // The tag makes a counter whose four bytes wrap.
  'RFC 8452 C.3': [
    { key: '00'.repeat(32), iv: '00'.repeat(12), plain: '00'.repeat(16) + '4db923dc793ee6497c76dcc03a98e108' },
    [
      'aes-256-gcm-siv',
      'f3f80f2cf0cb2dd9c5984fcda908456c c537703b5ba70324a6793a7bf218d3ea',
      { tag: 'ffffffff'.padEnd(32, '0') },
    ],
  ],
  'RFC 8439 §2.8.2': [SUNSCREEN, ['chacha20-poly1305', SUNSCREEN.sealed]],
  'IEEE 1619 B, vector 2': [
    { key: '11'.repeat(16) + '22'.repeat(16), iv: '3333333333'.padEnd(32, '0'), plain: '44'.repeat(32) },
    ['aes-128-xts', 'c454185e6a16936e39334038acef838b fb186fff7480adc4289382ecd6d394f0'],
  ],
  'IEEE 1619 B, vector 15': [
    {
      key: 'fffefdfcfbfaf9f8f7f6f5f4f3f2f1f0 bfbebdbcbbbab9b8b7b6b5b4b3b2b1b0',
      iv: '9a78563412'.padEnd(32, '0'),
      plain: counting(17),
    },
    ['aes-128-xts', '6c1625db4671522d3d7599601de7ca09 ed'],
  ],
  'RFC 3394 §4.1': [
    { key: counting(16), iv: 'a6'.repeat(8), plain: ELEVENS },
    ['aes128-wrap', '1fa68b0a8112b447 aef34bd8fb5a7b82 9d3e862371d2cfe5'],
  ],
  'RFC 5649 §6': [
    { key: '5840df6e29b02af1 ab493b705bf16ea1 ae8338f4dcc176a8', iv: 'a65959a6' },
    ['aes192-wrap-pad', 'afbeb0f07dfbf541 9200f2ccb50bb24f', { plain: '466f7250617369' }],
    [
      'aes192-wrap-pad',
      '138bdeaa9b8fa7fc 61f97742e72248ee 5ae6ae5360d1ae6a 5f54f373fa543b6a',
      { plain: 'c37b7e6492584340 bed1220780894115 5068f738' },
    ],
  ],
};

function check(name, { key, iv = '', aad, plain, sealed, tag, options }) {
  const start = (create) => {
    const cipher = create(name, hex(key), hex(iv), { ...options, authTagLength: tag && tag.length / 2 });
    if (aad) cipher.setAAD(hex(aad), { plaintextLength: hex(plain).length });
    return cipher.setAutoPadding(false);
  };
  const [cipher, decipher] = [start(crypto.createCipheriv), start(crypto.createDecipheriv)];
  assert.equal(toHex(Buffer.concat(feed(cipher, [hex(plain)]))), toHex(hex(sealed)));
  if (tag) {
    assert.equal(toHex(cipher.getAuthTag()), tag);
    decipher.setAuthTag(hex(tag));
  }
  assert.equal(toHex(Buffer.concat(feed(decipher, [hex(sealed)]))), toHex(hex(plain)));
}

describe('published cipher vectors', () => {
  for (const [source, [shared, ...vectors]] of Object.entries(SOURCES)) {
    for (const [name, sealed, own] of vectors)
      it(`${source}: ${name}`, () => check(name, { ...shared, sealed, ...own }));
  }

  it('RFC 3217 §3.4: unwrapping with Triple DES', () => {
    const key = hex('255e0d1c07b646df b3134cc843ba8aa7 1f025b7c0838251f');
    const wrapped = hex('690107618ef092b3 b48ca1796b234ae9 fa33ebb415960403 7db5d6a84eb3aac2 768c632775a467d4');
    const unwrapped = crypto.createDecipheriv('des3-wrap', key, null).update(wrapped);
    assert.equal(toHex(unwrapped), '2923bf85e06dd6ae529149f1f1bae9eab3a7da3d860d3e98');
  });

  it('RFC 8439 §2.8.2: ChaCha20-Poly1305 keyed for many messages', () => {
    const { key, iv, aad, plain, sealed, tag } = SUNSCREEN;
    assert.equal(toHex(chacha20Poly1305Aead(hex(key)).seal(hex(iv), hex(plain), hex(aad))), toHex(hex(sealed + tag)));
  });

  it('NIST SP 800-38B D: CMAC', () => {
    const tripleDes = () => des(hex('8aa83bf8cbda1062 0bc1bf19fbb6cd58 bc313d4a371ca8b5'));
    for (const [cipher, length, tag] of [
      [aes(hex(NIST_KEY)), 0, 'bb1d6929e95937287fa37d129b756746'],
      [aes(hex(NIST_KEY)), 16, '070a16b46b4d4144f79bdd9dd04a287c'],
      [tripleDes(), 0, 'b7a688e122ffaf95'],
      [tripleDes(), 20, '743ddbe0ce2dc2ed'],
    ]) {
      const mac = createCmac(cipher);
      mac.update(hex(NIST_TEXT).subarray(0, length));
      assert.equal(toHex(mac.digest()), tag);
    }
  });
});
