package aks.math;

import java.math.BigInteger;
import java.util.Optional;

/** A number written as base^exponent, with an exponent above 1 and a base that is no such power. */
public record PerfectPower(BigInteger base, int exponent) {
  private static final long CHECK_MODULUS = Integer.MAX_VALUE;

  /**
   * Returns n ≥ 2 as a perfect power, if it is one.
   *
   * @param poll throws to cancel the search
   */
  public static Optional<PerfectPower> of(BigInteger n, Runnable poll) {
    int twos = n.getLowestSetBit();
    BigInteger odd = n.shiftRight(twos);
    if (odd.equals(BigInteger.ONE)) {
      return twos > 1 ? Optional.of(new PerfectPower(BigInteger.TWO, twos)) : Optional.empty();
    }
    long check = Residues.of(odd, CHECK_MODULUS);
    for (int k = 2; k < odd.bitLength(); k += k == 2 ? 1 : 2) { // every prime k is among these
      if (twos % k != 0) {
        continue;
      }
      poll.run();
      BigInteger root = candidateRoot(odd, k, check);
      if (root.signum() > 0 && root.pow(k).equals(odd)) {
        BigInteger base = root.shiftLeft(twos / k);
        PerfectPower inner = of(base, poll).orElse(new PerfectPower(base, 1));
        return Optional.of(new PerfectPower(inner.base, inner.exponent * k));
      }
    }
    return Optional.empty();
  }

  /** Returns the k-th root of an odd k-th power if k is prime, and mostly 0 for other numbers. */
  private static BigInteger candidateRoot(BigInteger odd, int k, long check) {
    int rootBits = (odd.bitLength() - 1) / k + 1;
    if (k > 2 && rootBits < Long.SIZE) {
      long root = rootModuloWord(odd.longValue(), k);
      boolean plausible =
          Long.SIZE - Long.numberOfLeadingZeros(root) == rootBits
              && Residues.power(root % CHECK_MODULUS, k, CHECK_MODULUS) == check;
      return plausible ? BigInteger.valueOf(root) : BigInteger.ZERO;
    }
    boolean plausible = Residues.leastFactor(k) == k && Residues.mayBePower(odd, k);
    return plausible ? Roots.root(odd, k) : BigInteger.ZERO;
  }

  /** For odd k, the map x → x^k permutes the odd residues modulo 2^64; x → x^(1/k) undoes it. */
  private static long rootModuloWord(long odd, int k) {
    long inverse = k; // right in its lowest 3 bits; each Newton step doubles that
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - k * inverse;
    }
    long root = 1;
    long square = odd;
    for (long rest = inverse; rest != 0; rest >>>= 1) {
      if ((rest & 1) == 1) {
        root *= square;
      }
      square *= square;
    }
    return root;
  }
}
