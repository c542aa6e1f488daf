import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { listOffer, succeeds } from '../../test/support/listing.js';
import { fromRoot, root } from '../support/paths.js';

/** What crypto-browserify's browser build can do among `names`, found by trying: its own lists are incomplete. */
export async function measureBrowserify(names) {
  const outfile = fromRoot('build/crypto-browserify.cjs');
  const stdin = { contents: "module.exports = require('crypto-browserify');", resolveDir: root };
  await build({
    stdin,
    bundle: true,
    format: 'cjs',
    external: ['buffer', 'stream', 'vm'],
    define: { self: 'globalThis' },
    outfile,
  });
  const crypto = createRequire(import.meta.url)(outfile);
  const working = (kind, action) => names[kind].filter((name) => succeeds(() => action(name)));
  const offer = listOffer(crypto);
  return {
    ...offer,
    exports: offer.exports.filter((name) => name !== 'createCredentials' || succeeds(crypto.createCredentials)),
    hashes: working('hashes', (name) => crypto.createHash(name).digest()),
    ciphers: working('ciphers', (name) => crypto.createCipher(name, 'password').final()),
    curves: working('curves', (name) => crypto.createECDH(name).generateKeys()),
  };
}
