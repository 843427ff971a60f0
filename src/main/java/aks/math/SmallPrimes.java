package aks.math;

import java.util.Arrays;

/** Lists of small primes. {@link PrimeCursor} gives them one by one, without a bound. */
public final class SmallPrimes {
  private SmallPrimes() {}

  /** Returns the primes up to and including the bound, in ascending order. */
  public static int[] upTo(int bound) {
    if (bound < 2) {
      return new int[0];
    }
    // π(x) < 1.25506 · x / ln x (Rosser and Schoenfeld, 1962).
    int[] primes = new int[(int) (1.26 * bound / Math.log(bound))];
    int count = 0;
    PrimeCursor cursor = new PrimeCursor();
    for (long p = cursor.next(); p <= bound; p = cursor.next()) {
      primes[count++] = (int) p;
    }
    return Arrays.copyOf(primes, count);
  }
}
