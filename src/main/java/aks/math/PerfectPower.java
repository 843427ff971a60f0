package aks.math;

import java.math.BigInteger;
import java.util.Optional;

/** A number written as base^exponent, with an exponent above 1 and a base that is no such power. */
public record PerfectPower(BigInteger base, int exponent) {
  /**
   * Returns n ≥ 2 as a perfect power, if it is one.
   *
   * @param poll throws to cancel the search
   */
  public static Optional<PerfectPower> of(BigInteger n, Runnable poll) {
    int twos = n.getLowestSetBit();
    BigInteger odd = n.shiftRight(twos);
    if (twos == 1) {
      return Optional.empty();
    }
    if (odd.equals(BigInteger.ONE)) {
      return Optional.of(new PerfectPower(BigInteger.TWO, twos));
    }
    int[] primes = SmallPrimes.upTo(twos > 0 ? twos : odd.bitLength());
    OddRoots roots = new OddRoots(odd, primes, poll);
    for (int i = 0; i < primes.length; i++) {
      poll.run();
      BigInteger root = twos % primes[i] == 0 ? roots.exactRoot(i) : null;
      if (root != null) {
        BigInteger base = root.shiftLeft(twos / primes[i]);
        PerfectPower inner = of(base, poll).orElse(new PerfectPower(base, 1));
        return Optional.of(new PerfectPower(inner.base, inner.exponent * primes[i]));
      }
    }
    return Optional.empty();
  }
}
