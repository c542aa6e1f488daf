// Builds and validates the path from a TLS peer's certificate to a trusted one (RFC 5280 §6, RFC 8446 §4.4.2).
// Revocation is not checked. Host names are matched apart, in server-identity.ts.
import { equal } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type { Certificate } from './certificate.js';
import { isSelfIssued, namesIssuer } from './issuance.js';
import { constrainedNames, satisfiesConstraints } from './name-constraints.js';
import { checkCertificate, type PathPolicy, type PathProblem, type Problem, problem } from './path-checks.js';
import { verifySigned } from './signature.js';
import { subjectKey } from './subject-key.js';
import type { TrustStore } from './trust-store.js';

export type { PathProblem };

/** The most certificates that a peer may present. */
export const MAX_CHAIN_LENGTH = 10;

/** Ten certificates that all sign each other make about a million paths. Honest chains need a few of each of these. */
const WORK_LIMITS = { 'candidate issuers': 100, 'signature checks': 32, 'name comparisons': 250_000 };

export interface PathOptions extends PathPolicy {
  readonly store: TrustStore;
}

export interface PathEntry {
  readonly certificate: Certificate;
  /** Every reason to refuse this certificate, so that a caller who forgives one still sees the others. */
  readonly problems: readonly Problem[];
}

type Path = readonly PathEntry[];

const problemsOf = (path: Path): Problem[] => path.flatMap(({ problems }) => problems);

function withProblems(path: Path, ...more: Problem[]): Path {
  const { certificate, problems } = path[path.length - 1];
  return [...path.slice(0, -1), { certificate, problems: [...problems, ...more] }];
}

/** A depth-first search that tries trusted issuers first, and stops at the first path with no problem. */
class PathSearch {
  readonly #presented: readonly Certificate[];
  readonly #options: PathOptions;
  readonly #workLeft = { ...WORK_LIMITS };
  readonly #signatures = new Map<Certificate, Map<Certificate, boolean>>();
  /** The nearest misses so far: among the paths that reach the store, and among those that do not. */
  #anchored: Path | undefined;
  #unanchored: Path | undefined;

  constructor(presented: readonly Certificate[], options: PathOptions) {
    this.#presented = presented;
    this.#options = options;
  }

  run(): Path {
    const [leaf] = this.#presented;
    try {
      if (this.#presented.length > MAX_CHAIN_LENGTH) throw exceeded(MAX_CHAIN_LENGTH, 'certificates');
      this.#extend([], leaf);
    } catch (error) {
      if (!(error instanceof Fault && error.kind === 'too-complex')) throw error;
      // A path that did reach the store was checked in full, and says more than the limit does.
      const unchecked = [...checkCertificate(leaf, [], false, this.#options), noIssuer()];
      return this.#anchored ?? [{ certificate: leaf, problems: [error, ...unchecked] }];
    }
    return this.#anchored ?? this.#unanchored!;
  }

  /** Puts `certificate` on top of `below` and searches on from there. True once a valid path is found. */
  #extend(below: Path, certificate: Certificate): boolean {
    const { store } = this.#options;
    const trusted = store.has(certificate);
    const lower = below.map((entry) => entry.certificate);
    const problems = [...checkCertificate(certificate, lower, trusted, this.#options)];
    const path = [
      ...below.map((entry, depth) => this.#constrain(entry, depth, certificate)),
      { certificate, problems },
    ];
    if (trusted) {
      const count = problemsOf(path).length;
      if (!this.#anchored || count < problemsOf(this.#anchored).length) this.#anchored = path;
      return !count;
    }

    const isNew = ({ der }: Certificate): boolean => !path.some((entry) => equal(entry.certificate.der, der));
    const candidates = [...store.withSubject(certificate.issuer), ...this.#presented].filter(
      (candidate) => namesIssuer(certificate, candidate) && isNew(candidate),
    );
    let signed = false;
    for (const candidate of candidates) {
      this.#spend('candidate issuers', 1);
      if (!this.#isSignedBy(certificate, candidate)) continue;
      signed = true;
      if (this.#extend(path, candidate)) return true;
    }
    if (!signed && path.length > (this.#unanchored?.length ?? 0)) {
      const forged = candidates.length ? [problem('bad-signature', "does not bear its issuer's signature")] : [];
      this.#unanchored = withProblems(path, ...forged, noIssuer());
    }
    return false;
  }

  #isSignedBy(certificate: Certificate, issuer: Certificate): boolean {
    const known = this.#signatures.get(certificate) ?? new Map<Certificate, boolean>();
    this.#signatures.set(certificate, known);
    if (!known.has(issuer)) {
      this.#spend('signature checks', 1);
      const key = subjectKey(issuer);
      // We do no arithmetic on a curve of the peer's own making.
      known.set(issuer, !!key && !(key.type === 'ec' && !key.curve.name) && verifySigned(certificate, key));
    }
    return known.get(issuer)!;
  }

  /** Applies the name constraints of an authority above. They spare an authority's own renewals (§6.1.3 b). */
  #constrain(entry: PathEntry, depth: number, authority: Certificate): PathEntry {
    const { nameConstraints } = authority;
    const { certificate, problems } = entry;
    if (!nameConstraints || (depth && isSelfIssued(certificate))) return entry;
    const names = constrainedNames(certificate, !depth && this.#options.purpose === 'server');
    const subtrees = nameConstraints.permitted.length + nameConstraints.excluded.length;
    // Sizes count too, as one long name costs as much as many short ones.
    const weight = (count: number, { der }: Certificate): number => count + (der.length >> 8);
    this.#spend('name comparisons', weight(names.length, certificate) * weight(subtrees, authority));
    const refused = names.find((name) => !satisfiesConstraints(name, nameConstraints));
    if (!refused) return entry;
    const what = `has a name (${refused.type}) that its authority may not certify`;
    return { certificate, problems: [...problems, problem('name-constraint', what)] };
  }

  #spend(work: keyof typeof WORK_LIMITS, amount: number): void {
    if ((this.#workLeft[work] -= amount) < 0) throw exceeded(WORK_LIMITS[work], work);
  }
}

const exceeded = (most: number, what: string): Problem =>
  problem('too-complex', `chain exceeds the limit of ${most} ${what}`);

const noIssuer = (): Problem => problem('unknown-issuer', 'is not issued by a trusted authority');

/**
 * `presented` starts with the peer's own certificate; the rest may be in any order, and need not all be used.
 * Gives the best path by depth, from that certificate up to and including the trusted one. Each is signed by the next.
 * The peer is authenticated only if no entry has a problem.
 */
export function validatePath(presented: readonly Certificate[], options: PathOptions): readonly PathEntry[] {
  if (!presented.length) throw new Fault('no-certificate', 'There is no certificate to validate');
  return new PathSearch(presented, options).run();
}
