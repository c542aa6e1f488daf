/* eslint-disable @typescript-eslint/no-namespace -- code written for forge's typings names types such as `pki.Certificate` */
// Copies of the namespaces of node-forge that read PEM, with our readers in them. A copy has no types, so they are listed.
import nodeForge from 'node-forge';
import { decode, messageFromPem, PKI_READERS } from './pem-readers.js';

export const pki: Omit<typeof nodeForge.pki, keyof typeof PKI_READERS> & typeof PKI_READERS = {
  ...nodeForge.pki,
  ...PKI_READERS,
};
export declare namespace pki {
  type Attribute = nodeForge.pki.Attribute;
  type BinaryFingerprintOptions = nodeForge.pki.BinaryFingerprintOptions;
  type ByteBufferFingerprintOptions = nodeForge.pki.ByteBufferFingerprintOptions;
  type CAStore = nodeForge.pki.CAStore;
  type Certificate = nodeForge.pki.Certificate;
  type CertificateField = nodeForge.pki.CertificateField;
  type CertificateFieldOptions = nodeForge.pki.CertificateFieldOptions;
  type CertificateSigningRequest = nodeForge.pki.CertificateSigningRequest;
  type EncryptionOptions = nodeForge.pki.EncryptionOptions;
  type GetAttributeOpts = nodeForge.pki.GetAttributeOpts;
  type HexFingerprintOptions = nodeForge.pki.HexFingerprintOptions;
  type KeyPair = nodeForge.pki.KeyPair;
  type oids = nodeForge.pki.oids;
  type PEM = nodeForge.pki.PEM;
  type PrivateKey = nodeForge.pki.PrivateKey;
  type PublicKey = nodeForge.pki.PublicKey;
  namespace rsa {
    type EncryptionScheme = nodeForge.pki.rsa.EncryptionScheme;
    type GenerateKeyPairOptions = nodeForge.pki.rsa.GenerateKeyPairOptions;
    type KeyPair = nodeForge.pki.rsa.KeyPair;
    type PrivateKey = nodeForge.pki.rsa.PrivateKey;
    type PublicKey = nodeForge.pki.rsa.PublicKey;
    type SignatureScheme = nodeForge.pki.rsa.SignatureScheme;
  }
  namespace ed25519 {
    type BinaryBuffer = nodeForge.pki.ed25519.BinaryBuffer;
    type Key = nodeForge.pki.ed25519.Key;
    type NativeBuffer = nodeForge.pki.ed25519.NativeBuffer;
    type ToNativeBufferParameters = nodeForge.pki.ed25519.ToNativeBufferParameters;
  }
}

export const pem: Omit<typeof nodeForge.pem, 'decode'> & { decode: typeof decode } = { ...nodeForge.pem, decode };
export declare namespace pem {
  type EncodeOptions = nodeForge.pem.EncodeOptions;
  type ObjectPEM = nodeForge.pem.ObjectPEM;
}

export const pkcs7: Omit<typeof nodeForge.pkcs7, 'messageFromPem'> & { messageFromPem: typeof messageFromPem } = {
  ...nodeForge.pkcs7,
  messageFromPem,
};
export declare namespace pkcs7 {
  type Captured<Message> = nodeForge.pkcs7.Captured<Message>;
  type PkcsEnvelopedData = nodeForge.pkcs7.PkcsEnvelopedData;
  type PkcsSignedData = nodeForge.pkcs7.PkcsSignedData;
  type Recipient = nodeForge.pkcs7.Recipient;
}
