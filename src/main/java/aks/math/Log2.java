package aks.math;

import java.math.BigInteger;

/** Comparisons with the base-2 logarithm of an integer, settled in integers. */
public final class Log2 {
  private static final int FIRST_PRECISION = 24;
  private static final int GUARD_BITS = 6;

  private Log2() {}

  /**
   * Returns ⌊factor · (lg n)²⌋ exactly, for n ≥ 1 and factor ≥ 1.
   *
   * @param poll throws to cancel the work
   */
  public static BigInteger floorOfSquareTimes(BigInteger n, BigInteger factor, Runnable poll) {
    // Unless n is a power of two, lg n is transcendental (Gelfond–Schneider), so the product is no
    // integer and the bracket closes. For a power of two the lower end is exact, and it closes too.
    for (int precision = FIRST_PRECISION; ; precision *= 2) {
      // below ≤ 2^precision · lg n < above. The bit length keeps 2^k − 1 from needing k bits.
      BigInteger below = bitLengthOfPower(n, precision, 0, poll).subtract(BigInteger.ONE);
      BigInteger above =
          bitLengthOfPower(n, precision, 1, poll)
              .min(BigInteger.valueOf(n.bitLength()).shiftLeft(precision));
      BigInteger least = below.pow(2).multiply(factor).shiftRight(2 * precision);
      BigInteger most =
          above.pow(2).multiply(factor).subtract(BigInteger.ONE).shiftRight(2 * precision);
      if (least.equals(most)) {
        return least;
      }
    }
  }

  /** Returns lg n to about 15 digits, the same on every machine. No proof may rest on it. */
  public static double estimate(BigInteger n) {
    int dropped = Math.max(0, n.bitLength() - Long.SIZE);
    return dropped + StrictMath.log(n.shiftRight(dropped).doubleValue()) / StrictMath.log(2);
  }

  /**
   * Bounds the bit length of n^(2^precision), which is within 1 of 2^precision · lg n.
   *
   * @param roundUp 0 for a lower bound, 1 for an upper one: it is added after each truncation
   */
  private static BigInteger bitLengthOfPower(
      BigInteger n, int precision, int roundUp, Runnable poll) {
    BigInteger mantissa = n;
    BigInteger exponent = BigInteger.ZERO;
    for (int i = 0; i < precision; i++) {
      poll.run();
      int excess = mantissa.bitLength() - precision - GUARD_BITS;
      if (excess > 0) {
        mantissa = mantissa.shiftRight(excess).add(BigInteger.valueOf(roundUp));
        exponent = exponent.add(BigInteger.valueOf(excess));
      }
      mantissa = mantissa.multiply(mantissa);
      exponent = exponent.shiftLeft(1);
    }
    return exponent.add(BigInteger.valueOf(mantissa.bitLength()));
  }
}
