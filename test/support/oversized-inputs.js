// Offers input that passes each limit to every place that it applies to, and prints the errors as JSON, by input and
// then by place. It is run under a capped heap.
import crypto from 'crypto-anywhere';
import forge from 'crypto-anywhere/forge';
import legacy from 'crypto-anywhere/legacy';
import { keys } from 'crypto-anywhere/libp2p';
import { IDENTITIES } from '../fixtures/tls.js';
import { certificate, oid, toPem } from './certificate-builder.js';
import { bits, element, fromPem, octets, sequence } from './key-samples.js';
import { PASSPHRASE, PLACES } from './pem-places.js';
import { bag, classicMac, pfx, safe } from './pkcs12-builder.js';
import { hex } from './samples.js';
import { connect, record, TLS_1_2 } from './tls-pair.js';
import { encryptKey } from '../fuzz/encryption.js';

const MIB = 2 ** 20;
const nested = hex('3080'.repeat(100_000) + '0000'.repeat(100_000));
const endless = hex('3084ffffffff020100');
const hugeBytes = Buffer.alloc(50 * MIB, '-');
/** Node keeps so long a string off the heap, which leaves the heap to the library. */
const hugeText = hugeBytes.toString('latin1');

const salt = octets('00'.repeat(8));
const pbes2 = (derivation, ...cost) =>
  sequence(
    oid('1.2.840.113549.1.5.13'),
    sequence(
      sequence(oid(derivation), sequence(salt, ...cost)),
      sequence(oid('2.16.840.1.101.3.4.1.2'), octets('00'.repeat(16))),
    ),
  );
const encrypted = (algorithm) => sequence(algorithm, octets('00'.repeat(16)));
const pbkdf2Key = (rounds) => encrypted(pbes2('1.2.840.113549.1.5.12', element(2, rounds)));
const SCRYPT = ['1.3.6.1.4.1.11591.4.11', '0203080000', '020108', '020101'];
const scryptKey = encrypted(pbes2(...SCRYPT));
const scryptMac = () => {
  const derivation = sequence(oid(SCRYPT[0]), sequence(salt, ...SCRYPT.slice(1), '020120'));
  const algorithm = sequence(oid('1.2.840.113549.1.5.14'), sequence(derivation, sequence(oid('1.2.840.113549.2.9'))));
  return sequence(sequence(algorithm, octets('00')), salt);
};

const RSA = sequence(oid('1.2.840.113549.1.1.1'), '0500');
const modulus = element(2, '7f'.repeat(2049));
const rsaPublic = sequence(RSA, bits(sequence(modulus, '0203010001')));
const rsaPrivate = sequence('020100', modulus, '020103'.repeat(7));
const rsaPkcs8 = sequence('020100', RSA, octets(rsaPrivate));
const rsaCertificate = certificate({ keyInfo: rsaPublic });
const dsaPublic = sequence(
  sequence(oid('1.2.840.10040.4.1'), sequence(element(2, '7f'.repeat(1251)), '020103020102')),
  bits('020102'),
);

const LABELS = {
  private: 'PRIVATE KEY',
  encrypted: 'ENCRYPTED PRIVATE KEY',
  public: 'PUBLIC KEY',
  crl: 'X509 CRL',
  request: 'CERTIFICATE REQUEST',
};

/** `inputFor(kind, place)` gives what to offer at a place that reads PEM, if anything. */
const atPemPlaces = (inputFor) =>
  Object.fromEntries(
    Object.entries(PLACES).flatMap(([entry, places]) =>
      Object.entries(places).flatMap(([name, { kind, read }]) => {
        const input = !['any', 'message'].includes(kind) && inputFor(kind, `${entry}: ${name}`);
        return input ? [[`${entry}: ${name}`, () => read(input)]] : [];
      }),
    ),
  );

const labelled = (kind, der) => der && toPem(der, LABELS[kind] ?? 'CERTIFICATE');

/** node-forge's own ASN.1 reader has its own limit on nesting. It knows neither scrypt nor DSA. */
const ours = (place) => !place.startsWith('forge pki');

const atPkcs12Places = (file) => ({
  'main: parsePKCS12': () => crypto.parsePKCS12(file),
  'main: createCredentials, pfx': () => crypto.createCredentials({ pfx: file }),
  'legacy: createCredentials, pfx': () => legacy.createCredentials({ pfx: file }),
});
const inBag = (type, der) => atPkcs12Places(pfx([safe(bag(type, der))], classicMac(crypto, [])));

const message = (Data) => (Data === hugeBytes ? Data : keys.keysPBM.PublicKey.encode({ Type: 0, Data }));
const atProtobufPlaces = (publicKey, privateKey = publicKey) => ({
  'libp2p: unmarshalPublicKey': () => keys.unmarshalPublicKey(message(publicKey)),
  'libp2p: unmarshalPrivateKey': () => keys.unmarshalPrivateKey(message(privateKey)),
  'libp2p: unmarshalRsaPublicKey': () => keys.supportedKeys.rsa.unmarshalRsaPublicKey(publicKey),
  'libp2p: unmarshalRsaPrivateKey': () => keys.supportedKeys.rsa.unmarshalRsaPrivateKey(privateKey),
});

function throwRefusal({ client, server }) {
  throw [...client.errors, ...server.errors].find(({ send }) => send);
}

const vector = (...parts) => {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from([body.length >> 16, body.length >> 8, body.length]), body]);
};

/** Each side in turn sends these certificates. */
const fromPeers = (...chain) =>
  Object.fromEntries(
    ['client', 'server'].map((sender) => [
      `forge TLS: from a ${sender}`,
      () =>
        throwRefusal(
          connect({
            both: { version: TLS_1_2 },
            server: { verifyClient: true },
            faults: { [sender]: { certificate: () => vector(...chain.map((der) => vector(der))) } },
          }),
        ),
    ]),
  );

const toServer = (bytes) => () => {
  const server = forge.tls.createConnection({ server: true });
  server.process(bytes);
};

const wantsBundle = (kind, place) =>
  ['certificate', 'authority', 'crl'].includes(kind) && !/createPublicKey/.test(place);
const oneLargeCertificate = toPem(sequence(Buffer.alloc(MIB)), 'CERTIFICATE');
// The first key can be decrypted, but is of no known algorithm. The second would take the sum past the limit.
const twoKeys = [encryptKey(sequence('020100', sequence('06022a03'), octets()), PASSPHRASE), pbkdf2Key('00989680')];

const TRIALS = {
  'a file of 50 MiB': {
    ...atPemPlaces((kind, place) => !wantsBundle(kind, place) && hugeBytes),
    ...atPkcs12Places(sequence(hugeBytes)),
    ...atProtobufPlaces(hugeBytes),
    'main: verifySpkac': () => crypto.Certificate.verifySpkac(hugeBytes),
    'legacy: verifySpkac': () => legacy.Certificate().verifySpkac(hugeBytes),
    'legacy: createCredentials, dhparam': () => legacy.createCredentials({ dhparam: hugeBytes }),
  },
  'a string of 50 MiB': atPemPlaces((kind, place) => !wantsBundle(kind, place) && hugeText),
  'a certificate of over 1 MiB': atPemPlaces(
    (kind) => ['certificate', 'authority'].includes(kind) && oneLargeCertificate,
  ),
  'a bundle of 50 MiB': atPemPlaces((kind, place) => wantsBundle(kind, place) && hugeText),
  'a bundle of nothing but BEGIN lines': {
    'main: createCredentials, cert': () =>
      crypto.createCredentials({ cert: '-----BEGIN CERTIFICATE-----\n'.repeat(590_000) }),
  },
  '100,000 levels': {
    ...atPemPlaces((kind, place) => ours(place) && labelled(kind, nested)),
    ...atPkcs12Places(nested),
    ...atProtobufPlaces(nested),
    ...fromPeers(sequence(nested.subarray(0, 200_000))),
  },
  'a length of 4 GiB': {
    ...atPemPlaces((kind, place) => ours(place) && kind !== 'authority' && labelled(kind, endless)),
    'main: parsePKCS12': () => crypto.parsePKCS12(endless),
    ...atProtobufPlaces(endless),
    ...fromPeers(endless),
  },
  'a protobuf length of 4 GiB': {
    'libp2p: unmarshalPublicKey': () => keys.unmarshalPublicKey(hex('0800 12 ffffffff0f')),
  },
  '2^31 rounds': {
    ...atPemPlaces((kind) => kind === 'encrypted' && labelled(kind, pbkdf2Key('0080000000'))),
    ...inBag(2, pbkdf2Key('0080000000')),
  },
  'too many rounds in all': atPemPlaces(
    (kind, place) => ours(place) && kind === 'encrypted' && twoKeys.map((der) => labelled(kind, der)).join(''),
  ),
  '512 MiB for scrypt': {
    ...atPemPlaces((kind, place) => ours(place) && kind === 'encrypted' && labelled(kind, scryptKey)),
    ...inBag(2, scryptKey),
    'main: parsePKCS12, MAC': () => crypto.parsePKCS12(pfx([], scryptMac)),
  },
  'an RSA modulus of 16,391 bits': {
    ...atPemPlaces((kind) =>
      labelled(kind, { private: rsaPkcs8, public: rsaPublic, 'key holder': rsaCertificate }[kind]),
    ),
    'main: X509Certificate': () => new crypto.X509Certificate(rsaCertificate).publicKey,
    'main: createCredentials, cert': () => crypto.createCredentials({ cert: labelled('certificate', rsaCertificate) }),
    'legacy: createCredentials, cert': () =>
      legacy.createCredentials({ cert: labelled('certificate', rsaCertificate) }),
    'forge pki: certificateFromPem': () => forge.pki.certificateFromPem(labelled('certificate', rsaCertificate)),
    ...inBag(1, rsaPkcs8),
    ...atProtobufPlaces(rsaPublic, rsaPrivate),
    ...fromPeers(rsaCertificate),
  },
  'a DSA modulus of 10,007 bits': {
    ...atPemPlaces((kind, place) => ours(place) && kind === 'public' && labelled(kind, dsaPublic)),
    ...fromPeers(certificate({ keyInfo: dsaPublic })),
  },
  'a DH prime of over 10,000 bits': {
    'main: createDiffieHellman': () => crypto.createDiffieHellman(Buffer.alloc(MIB, 0x7f)),
    'main: createDiffieHellman, by size': () => crypto.createDiffieHellman(10_001),
    'main: generateKeyPairSync': () => crypto.generateKeyPairSync('dh', { primeLength: 10_001 }),
    'legacy: createDiffieHellman': () => legacy.createDiffieHellman(Buffer.alloc(1251, 0x7f)).generateKeys(),
    'legacy: createDiffieHellman, by size': () => legacy.createDiffieHellman(10_007),
  },
  'a TLS message of 16 MiB': { 'forge TLS: to a server': toServer(record(22, hex('01ffffff'))) },
  'a chain of 11': fromPeers(...Array(11).fill(fromPem(IDENTITIES.ed25519.cert))),
};

const messagesOf = (error) => (error ? [error.message, ...messagesOf(error.cause)] : []);

const outcomes = {};
for (const [input, trials] of Object.entries(TRIALS)) {
  outcomes[input] = {};
  for (const [place, offer] of Object.entries(trials)) {
    const refusal = (async () => offer())().then(() => ['accepted'], messagesOf);
    outcomes[input][place] = (await refusal).join(' <- ');
  }
}
console.log(JSON.stringify(outcomes));
