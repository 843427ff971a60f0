package aks.testing;

import java.util.BitSet;

/** The sieve of Eratosthenes in its plainest form, as an oracle. */
public final class PlainSieve {
  private PlainSieve() {}

  /** Returns the set of the primes up to and including the bound. */
  public static BitSet primesUpTo(int bound) {
    BitSet primes = new BitSet();
    primes.set(2, Math.max(2, bound + 1));
    for (int p = 2; p <= bound / p; p++) {
      if (primes.get(p)) {
        for (int multiple = p * p; multiple <= bound; multiple += p) {
          primes.clear(multiple);
        }
      }
    }
    return primes;
  }
}
