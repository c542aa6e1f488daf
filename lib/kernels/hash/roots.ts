// SHA-2's constants are the fractions of roots of the first primes (FIPS 180-4 §4.2, §5.3). Computing them costs less
// than shipping them.

function firstPrimes(count: number): number[] {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime)) primes.push(n);
  return primes;
}

/** The first 64 bits after the point of the square or cube roots of the first `count` primes. */
export function rootFractions(degree: 2 | 3, count: number): bigint[] {
  const k = BigInt(degree);
  return firstPrimes(count).map((prime) => {
    const scaled = BigInt(prime) << (64n * k);
    // Newton's method falls to the floor of the root from any start above it.
    let root = BigInt(Math.ceil(prime ** (1 / degree) * 2 ** 32) + 1) << 32n;
    while (root ** k > scaled) root = ((k - 1n) * root + scaled / root ** (k - 1n)) / k;
    return BigInt.asUintN(64, root);
  });
}

/** The words of `size` bytes each, big-endian; longer values give their low bytes. */
export function bigEndian(words: bigint[], size: number): Uint8Array {
  const byteAt = (at: number): bigint => words[Math.floor(at / size)] >> BigInt(8 * (size - 1 - (at % size)));
  return new Uint8Array(words.length * size).map((_, at) => Number(byteAt(at) & 255n));
}
