import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import fc from 'fast-check';
import nodeForge from 'node-forge';
import { bytes } from '../../support/samples.js';

const { ByteBuffer, createBuffer } = forge.util;
const text = (length, seed) => bytes(length, seed).toString('latin1');
const chunks = fc.array(fc.nat(70), { maxLength: 5 }).map((lengths) => lengths.map(text));

/** Runs `work` on our library and on node-forge, and gives the result on which they agree. */
function compare(work) {
  const [ours, theirs] = [forge, nodeForge].map((library) => {
    try {
      return work(library);
    } catch (error) {
      return { thrown: error.message };
    }
  });
  assert.deepEqual(ours, theirs);
  return ours;
}

const DIGESTS = Object.keys(nodeForge.md.algorithms);

describe('forge.md and forge.hmac', () => {
  it('refuses an HMAC that has no key yet', () => {
    assert.throws(() => forge.hmac.create().update('data'), 'Call start() first.');
    assert.throws(() => forge.hmac.create().start('sha1', null), 'needs a key');
  });

  for (const name of DIGESTS) {
    it(`${name} gives forge's digests and fields, also between updates`, () => {
      const results = compare(({ md }) => {
        const digest = md[name].create().update('forgotten').start();
        const digests = [0, 1, 54, 9, 200].map((length) => digest.update(text(length)).digest().toHex());
        const { algorithm, blockLength, digestLength, messageLength, fullMessageLength, messageLengthSize } = digest;
        const fields = [algorithm, blockLength, digestLength, messageLength, [...fullMessageLength], messageLengthSize];
        return [digests, fields, digest.update('hé€', 'utf8').digest().toHex()];
      });
      assert.lengthOf(results, 3);
    });

    it(`HMAC with ${name} gives forge's results`, () => {
      const results = compare(({ hmac, md, util }) => {
        const mac = hmac.create();
        const starts = [
          [name.toUpperCase(), ''],
          [null, text(200)],
          [null, null],
          [md[name].create(), [1, 2]],
          [null, util.createBuffer('key')],
        ];
        return starts.map((start) => [mac.start(...start), mac.update('data'), mac.getMac().toHex()]);
      });
      assert.lengthOf(results, 5);
    });
  }

  it('take buffers, typed arrays and encoded strings, and drain none', () => {
    const buffer = createBuffer('abc');
    const reference = nodeForge.hmac.create();
    reference.start('md5', 'abc');
    reference.update('abc');
    const expectedMac = reference.digest().toHex();
    for (const input of [
      [buffer],
      [nodeForge.util.createBuffer('abc')],
      [Uint8Array.of(97, 98, 99)],
      ['616263', 'hex'],
      ['YWJj', 'base64'],
    ]) {
      assert.equal(
        forge.md.md5
          .create()
          .update(...input)
          .digest()
          .toHex(),
        '900150983cd24fb0d6963f7d28e17f72',
      );
      const mac = forge.hmac.create();
      mac.start('md5', ...input);
      mac.update(...input);
      assert.deepEqual([mac.digest().toHex(), mac.digest().toHex()], [expectedMac, expectedMac]);
    }
    assert.equal(buffer.length(), 3);
  });

  it("run a caller's own digest object", () => {
    const own = () => Object.assign(nodeForge.md.sha256.create(), { algorithm: 'own' });
    assert.lengthOf(
      compare(({ pbkdf2 }) => pbkdf2('password', 'salt', 3, 40, own())),
      40,
    );
  });

  it('refuse unknown names as forge does', () => {
    assert.property(
      compare(({ hmac }) => hmac.create().start('MD9', '')),
      'thrown',
    );
    assert.property(
      compare(({ md }) => md.sha512.create('SHA-9')),
      'thrown',
    );
  });
});

describe('forge.pkcs5.pbkdf2', () => {
  it("gives forge's keys", () => {
    const keys = compare(({ pkcs5, md }) =>
      [undefined, null, 'sha256', md.sha512.create()].map((digest) => pkcs5.pbkdf2('pa\xdf', 'salt', 5, 70, digest)),
    );
    assert.lengthOf(keys, 4);
  });

  it('gives a buffer for a buffer, and leaves its inputs', () => {
    const expected = forge.pbkdf2('pw', 'salt', 2, 20);
    const [password, salt] = [createBuffer('pw'), createBuffer('salt')];
    for (const inputs of [
      [password, salt],
      ['pw', salt],
      [password.toTypedArray(), 'salt'],
    ]) {
      assert.equal(forge.pbkdf2(...inputs, 2, 20).getBytes(), expected);
    }
    assert.equal(forge.pbkdf2('pw', salt.toTypedArray(), 2, 20), expected);
  });

  it('calls back, with or without a digest', async () => {
    for (const digest of [[], ['md5']]) {
      const outcome = await new Promise((resolve) =>
        forge.pbkdf2('pw', 'salt', 2, 20, ...digest, (...args) => resolve(args)),
      );
      assert.deepEqual(outcome, [null, nodeForge.pbkdf2('pw', 'salt', 2, 20, ...digest)]);
    }
  });

  it('refuses bad counts and names', () => {
    assert.throws(() => forge.pbkdf2('pw', 'salt', 0, 20), RangeError);
    assert.throws(() => forge.pbkdf2('pw', 'salt', 1, -1), RangeError);
    assert.throws(() => forge.pbkdf2('pw', 'salt', 1, 20, 'md9'), 'Unknown hash algorithm: md9');
  });
});

describe('forge.cipher', () => {
  /** Notes the output after every call. */
  function run({ util }, cipher, options, parts, padding) {
    cipher.start(options);
    const lengths = parts.map((part) => {
      const input = util.createBuffer(part);
      cipher.update(input);
      return [input.length(), cipher.output.length()];
    });
    return { lengths, ok: cipher.finish(padding), output: cipher.output.getBytes() };
  }

  for (const name of Object.keys(nodeForge.cipher.algorithms)) {
    const keyLengths = { A: [16, 24, 32], D: [5, 8, 16, 24], 3: [24] }[name[0]];
    const isGcm = name === 'AES-GCM';
    it(`${name} matches forge in both directions`, () => {
      const property = fc.property(fc.constantFrom(...keyLengths), chunks, fc.nat(40), (keyLength, parts, cut) => {
        const key = text(keyLength, 1);
        const options = { iv: text(isGcm ? cut + 1 : 16, 2), additionalData: text(cut, 3) };
        const sealed = compare((library) => {
          const cipher = library.cipher.createCipher(name.toLowerCase(), key);
          return { ...run(library, cipher, options, parts), tag: isGcm && cipher.mode.tag.getBytes() };
        });
        const open = (library, pieces) =>
          run(library, library.cipher.createDecipher(name, key), { ...options, tag: sealed.tag }, pieces);
        compare((library) => open(library, [sealed.output.slice(cut)]));
        const opened = compare((library) => open(library, [sealed.output.slice(0, cut), sealed.output.slice(cut)]));
        assert.include(opened, {
          ok: true,
          output: parts.join(''),
        });
      });
      fc.assert(property, { seed: 9, numRuns: 12 });
    });
  }

  const [key, iv] = [text(16, 1), text(16, 2)];
  const CASES = {
    'a counter that wraps at 32 bits': (library) =>
      run(library, library.cipher.createCipher('AES-CTR', key), { iv: '\xff'.repeat(16) }, [text(160)]),
    'a null iv, which goes on from the last message'(library) {
      const cipher = library.cipher.createCipher('AES-CBC', key);
      return [{ iv }, { iv: null }].map((options) => run(library, cipher, options, [text(20)]));
    },
    'a padding function': (library) =>
      [() => true, () => false, (size, input) => input.fillWithByte(7, size - input.length())].map((padding) =>
        run(library, library.cipher.createCipher('AES-CBC', key), { iv }, [text(20)], padding),
      ),
    'padding turned off on the mode'(library) {
      const cipher = library.cipher.createDecipher('AES-ECB', key);
      cipher.mode.unpad = false;
      return run(library, cipher, undefined, [text(32)]);
    },
    'buffers as key and iv, which are drained'(library) {
      const buffers = [key, iv + 'rest'].map((part) => library.util.createBuffer(part));
      return [
        run(library, library.cipher.createCipher('AES-OFB', buffers[0]), { iv: buffers[1] }, ['a']),
        buffers.map((buffer) => buffer.bytes()),
      ];
    },
    'arrays of bytes and of words as the key': (library) =>
      [[...bytes(16)], [1, -2, 3, 2 ** 31]].map((list) =>
        run(library, library.cipher.createCipher('AES-CBC', list), { iv: [...bytes(16)] }, ['a']),
      ),
    "one of node-forge's buffers as the output": (library) =>
      run(library, library.cipher.createCipher('AES-CBC', key), { iv, output: nodeForge.util.createBuffer('x') }, [
        'a',
      ]),
    'a 96-bit tag'(library) {
      const cipher = library.cipher.createCipher('AES-GCM', key);
      return [run(library, cipher, { iv, tagLength: 96 }, ['a']), cipher.mode.tag.toHex()];
    },
  };
  for (const [title, work] of Object.entries(CASES)) {
    it(`matches forge with ${title}`, () => assert.notProperty(compare(work), 'thrown'));
  }

  it("throws forge's errors", () => {
    const attempts = [
      ['RC9', key],
      ['AES-CBC', 'short'],
      ['3DES-CBC', key],
      ['AES-CBC', key, {}],
      ['AES-CBC', key, { iv: null }],
      ['AES-CTR', key, { iv: 'short' }],
      ['AES-GCM', key, { iv: '' }],
      ['AES-GCM', key, { iv, tagLength: 100 }],
      ['AES-GCM', key, { iv, tag: 'short' }],
    ];
    for (const [name, secret, options] of attempts) {
      const attempt = ({ cipher, util }) => cipher.createDecipher(name, util.createBuffer(secret)).start(options);
      assert.property(compare(attempt), 'thrown');
    }
  });

  it('takes typed arrays and encoded strings', () => {
    const cipher = forge.cipher.createCipher('AES-CBC', bytes(16, 1));
    cipher.start({ iv: bytes(16, 2) });
    cipher.update(Uint8Array.of(97));
    cipher.update('62', 'hex');
    cipher.finish();
    assert.equal(
      cipher.output.getBytes(),
      run(nodeForge, nodeForge.cipher.createCipher('AES-CBC', key), { iv }, ['ab']).output,
    );
    assert.throws(() => cipher.update('more'), /start\(\)/);
  });

  it('makes and checks tags of 64 bits', () => {
    const cipher = forge.cipher.createCipher('AES-GCM', key);
    const { output } = run(forge, cipher, { iv, tagLength: 64 }, ['a']);
    assert.equal(cipher.mode.tag.length(), 8);
    assert.isTrue(
      run(forge, forge.cipher.createDecipher('AES-GCM', key), { iv, tagLength: 64, tag: cipher.mode.tag }, [output]).ok,
    );
  });

  it('runs a registered algorithm, which node-forge does not learn of', () => {
    forge.cipher.registerAlgorithm('own', () => new forge.aes.Algorithm('own', forge.cipher.modes.cbc));
    const [own, stock] = ['OWN', 'AES-CBC'].map((name) =>
      run(forge, forge.cipher.createCipher(name, key), { iv }, ['a']),
    );
    assert.deepEqual(own, stock);
    assert.isNull(nodeForge.cipher.getAlgorithm('own'));
    delete forge.cipher.algorithms.OWN;
  });
});

describe('forge.random', () => {
  it('gives fresh binary strings, at once or to a callback', async () => {
    const later = await new Promise((resolve) => forge.random.getBytes(32, (_, result) => resolve(result)));
    const results = [later, forge.random.getBytes(32), forge.random.getBytesSync(32)];
    assert.deepEqual(
      results.map((result) => new ByteBuffer(result).length()),
      [32, 32, 32],
    );
    assert.equal(new Set(results).size, 3);
    assert.throws(() => forge.random.getBytesSync(-1), RangeError);
  });

  it("has forge's seedable generator", () => {
    assert.lengthOf(
      compare(({ random }) => Object.assign(random.createInstance(), { seedFileSync: text }).getBytesSync(8)),
      8,
    );
  });
});
