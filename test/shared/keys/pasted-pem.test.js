// Every place that reads PEM, against every form in which it is pasted.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import { CERTIFICATES, CRL, KEYS } from '../../fixtures/certificates.js';
import { toPem } from '../../support/certificate-builder.js';
import { fromPem } from '../../support/key-samples.js';
import { FORMS } from '../../support/pasted-forms.js';
import { FILES, PLACES } from '../../support/pem-places.js';
import { bytes } from '../../support/samples.js';

/** What may share a file with each kind, and is not what the reader wants. */
const NEIGHBOURS = {
  private: CERTIFICATES.root + CERTIFICATES.intermediate,
  encrypted: CERTIFICATES.root,
  public: CRL,
  certificate: KEYS.p256,
  authority: KEYS.p256,
  'key holder': KEYS.p256,
  crl: CERTIFICATES.root + KEYS.p256,
  request: KEYS.p256,
  message: CERTIFICATES.root,
};

function* variantsOf({ kind, files }) {
  // The files take turns: every form with every file would only repeat what one parser does.
  for (const [i, [form, paste]] of Object.entries(FORMS).entries()) {
    const file = files[i % files.length];
    const pasted = paste(file);
    if (typeof pasted === 'string') yield [`${form}, as a string`, file, pasted];
    yield [`${form}, as bytes`, file, Buffer.from(pasted)];
  }
  if (!NEIGHBOURS[kind]) return;
  for (const file of files) {
    yield ['others before it', file, NEIGHBOURS[kind] + file];
    yield ['others after it, as bytes', file, Buffer.from(file + NEIGHBOURS[kind])];
  }
}

const SECRET_KINDS = ['private', 'encrypted'];

/** By flaw: the input, made from a clean file; what the cause says; and the kinds that it troubles, if not all. */
const UNREADABLE = {
  'no END line': [(pem) => pem.replace(/-----END.*/g, ''), /"-----END [\w ]+-----" is missing/],
  'damaged base64': [(pem) => pem.replace(/\n[\w+/]{9}/g, '\n*'), /base64 of the [\w ]+ block is damaged/],
  'an OpenSSH key': [() => toPem(bytes(90), 'OPENSSH PRIVATE KEY'), /OpenSSH key/],
  'a PuTTY key': [() => 'PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n', /PuTTY key/],
  DER: [() => fromPem(KEYS.rsa1024), /DER/],
  'a public key': [() => FILES.public[0], /found PEM labelled PUBLIC KEY/, SECRET_KINDS],
  'no passphrase': [() => FILES.encrypted[0], /passphrase|labelled ENCRYPTED PRIVATE KEY/, ['private']],
};

const causesOf = (error) => (error.cause ? [error.cause, ...causesOf(error.cause)] : []);

for (const [entry, places] of Object.entries(PLACES)) {
  describe(`pasted PEM, ${entry}`, () => {
    for (const [name, place] of Object.entries(places)) {
      const read = async (input) => place.read(input);

      it(`${name} reads each form as it reads the clean file`, async () => {
        const clean = new Map();
        for (const file of place.files) clean.set(file, await read(file));
        for (const result of clean.values()) assert.isOk(result);
        for (const [form, file, input] of variantsOf(place)) {
          assert.deepEqual(await read(input).catch(String), clean.get(file), form);
        }
      });

      // As in Node, `ca` passes over what it cannot read. What takes any block has nothing to expect.
      if (['authority', 'any'].includes(place.kind)) continue;
      it(`${name} says why it cannot read a file, and quotes none of it`, async () => {
        for (const [flaw, [make, why, kinds = [place.kind]]] of Object.entries(UNREADABLE)) {
          if (!kinds.includes(place.kind)) continue;
          const error = await read(make(place.files[0])).then(
            () => assert.fail(`${flaw} was read`),
            (error) => error,
          );
          // forge's TLS options throw the explanation itself.
          const reasons = entry === 'forge TLS' ? [error] : causesOf(error);
          assert.match(reasons.map(({ message }) => message).join(), why, flaw);
          for (const { message } of [error, ...reasons]) assert.notMatch(message, /[A-Za-z\d+/]{24}/, flaw);
        }
      });
    }
  });
}
