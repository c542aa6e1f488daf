import { Buffer } from 'buffer';
import * as build from './certificate-builder.js';
import { bytes, hex } from './samples.js';
import { identity } from './tls-pair.js';

export const named = (text) => build.name(build.commonName(text));
export const HOST = build.altNames(build.dns('example.test'));
export const AUTHORITY = build.basicConstraints(true);

/** A server under an intermediate under a root, each with changes, and a client that trusts that root. */
export function hierarchy({ leaf, intermediate, root, copies = 1 } = {}) {
  const issue = (subject, key, issuer, signer, extensions, changes) =>
    build.toPem(
      build.certificate({ subject: named(subject), key, issuer: named(issuer), signer, extensions, ...changes }),
    );
  const cert = [
    issue('leaf', 3, 'intermediate', 2, [HOST], leaf),
    ...Array(copies).fill(issue('intermediate', 2, 'root', 1, [AUTHORITY], intermediate)),
  ];
  const key = build.toPem(Buffer.concat([hex('302e020100300506032b657004220420'), bytes(32, 3)]), 'PRIVATE KEY');
  return { client: { caStore: [issue('root', 1, 'root', 1, [AUTHORITY], root)] }, server: identity({ cert, key }) };
}
