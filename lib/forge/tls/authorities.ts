import type nodeForge from 'node-forge';
import { TrustStore } from '../../formats/x509/trust-store.js';
import { PKI_READERS } from '../pem-readers.js';
import { readCertificates, toForgeCertificate } from './certificates.js';
import type { CertificateInput, ConnectionOptions } from './types.js';

type CaStore = nodeForge.pki.CAStore;
type List = readonly CertificateInput[];

/** Reading a full set of roots takes longer than a handshake, so it is done once for each list or store. */
const known = new WeakMap<object, { list: List; store: TrustStore }>();

function trustStoreOf(source: List | CaStore): TrustStore {
  const list = 'listAllCertificates' in source ? source.listAllCertificates() : source;
  const last = known.get(source);
  if (last?.list.length === list.length && last.list.every((entry, i) => entry === list[i])) return last.store;
  const store = new TrustStore(list.flatMap(readCertificates));
  // Bytes can change unseen.
  if (!list.some(ArrayBuffer.isView)) known.set(source, { list: [...list], store });
  return store;
}

/** The `caStore` option. A list becomes one of forge's stores only if the caller asks for that, as it is slow to make. */
export class Authorities {
  #source: List | CaStore;

  constructor(option: ConnectionOptions['caStore']) {
    this.#source = option ?? [];
    if (!Array.isArray(this.#source) && typeof (option as CaStore).listAllCertificates !== 'function') {
      throw new TypeError('caStore must be an array of certificates, or a store from pki.createCaStore().');
    }
    this.trustStore(); // An unreadable certificate is reported at once.
  }

  trustStore(): TrustStore {
    return trustStoreOf(this.#source);
  }

  forgeStore(): CaStore {
    if ('listAllCertificates' in this.#source) return this.#source;
    const certificates = this.#source.flatMap(readCertificates).flatMap((parsed) => toForgeCertificate(parsed) ?? []);
    return (this.#source = PKI_READERS.createCaStore(certificates));
  }
}
