import { equal } from '../../primitives/bytes.js';
import type { Certificate } from './certificate.js';
import type { Name } from './name.js';

/** The certificates at which a path may end, indexed by subject. Any certificate can be one, not only a root. */
export class TrustStore {
  readonly #bySubject = new Map<string, Certificate[]>();

  constructor(certificates: Iterable<Certificate> = []) {
    for (const certificate of certificates) this.add(certificate);
  }

  add(certificate: Certificate): void {
    const { key } = certificate.subject;
    const namesakes = this.#bySubject.get(key);
    if (namesakes) namesakes.push(certificate);
    else this.#bySubject.set(key, [certificate]);
  }

  withSubject(subject: Name): readonly Certificate[] {
    return this.#bySubject.get(subject.key) ?? [];
  }

  has(certificate: Certificate): boolean {
    return this.withSubject(certificate.subject).some((trusted) => equal(trusted.der, certificate.der));
  }

  /** One name for each distinct subject, as a server lists them when it asks for a client's certificate. */
  subjects(): Name[] {
    return [...this.#bySubject.values()].map(([first]) => first.subject);
  }
}
