// Whatever worked with crypto-browserify must work here, with the same bytes.
import { createRequire } from 'node:module';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { bytes } from '../support/samples.js';

const require = createRequire(import.meta.url);
const polyfill = require('crypto-browserify');
const createHash = require('create-hash/browser.js');
const createHmac = require('create-hmac/browser.js');
const signatureHashes = require('browserify-sign/algos');

describe("crypto-browserify's hashes", () => {
  for (const name of ['md5', 'rmd160', 'ripemd160', 'sha', 'sha1', 'sha224', 'sha256', 'sha384', 'SHA512']) {
    it(name, () => {
      for (const data of [0, 55, 56, 64, 1000].map((length) => bytes(length))) {
        assert.equal(crypto.createHash(name).update(data).digest('hex'), createHash(name).update(data).digest('hex'));
        assert.equal(crypto.createHmac(name, data).digest('hex'), createHmac(name, data).digest('hex'));
      }
    });
  }

  it('every name that it lists stands for the same hash', () => {
    for (const name of polyfill.getHashes()) {
      assert.equal(crypto.hash(name, ''), createHash(signatureHashes[name]?.hash ?? name).digest('hex'), name);
    }
  });

  it('its constants', () => {
    for (const [name, value] of Object.entries(polyfill.constants)) assert.equal(crypto.constants[name], value, name);
  });
});

describe("crypto-browserify's exports", () => {
  it('are all here', () => assert.includeMembers(Object.getOwnPropertyNames(crypto), Object.keys(polyfill)));
});
