package aks.math;

import java.math.BigInteger;

/** The Jacobi symbol (a/n), by quadratic reciprocity. It is 0 exactly if gcd(a, n) > 1. */
public final class Jacobi {
  private Jacobi() {}

  /**
   * Returns (a/n) for any a.
   *
   * @throws IllegalArgumentException unless n is odd and positive
   */
  public static int symbol(BigInteger a, BigInteger n) {
    if (n.signum() <= 0 || !n.testBit(0)) {
      throw new IllegalArgumentException("the Jacobi symbol needs an odd positive modulus");
    }
    int sign = a.signum() < 0 ? ofMinusOne(n.longValue()) : 1;
    BigInteger top = a.abs().mod(n);
    BigInteger bottom = n;
    while (bottom.bitLength() > Long.SIZE) {
      if (top.signum() == 0) {
        return 0;
      }
      int twos = top.getLowestSetBit();
      BigInteger odd = top.shiftRight(twos);
      sign *= signOfExchange(twos, odd.longValue(), bottom.longValue());
      top = bottom.mod(odd);
      bottom = odd;
    }
    return sign * ofUnsigned(top.longValue(), bottom.longValue());
  }

  /** Returns (a/n) for any a and an odd positive n. */
  public static int symbol(long a, BigInteger n) {
    return symbol(BigInteger.valueOf(a), n);
  }

  /** Returns (a/n) for a signed a and an odd n that is read as unsigned. */
  public static int symbol(long a, long n) {
    if ((n & 1) == 0) {
      throw new IllegalArgumentException("the Jacobi symbol needs an odd modulus");
    }
    return a < 0 ? ofMinusOne(n) * ofUnsigned(-a, n) : ofUnsigned(a, n);
  }

  private static int ofUnsigned(long a, long n) {
    int sign = 1;
    long top = a;
    long bottom = n;
    while (top != 0) {
      int twos = Long.numberOfTrailingZeros(top);
      long odd = top >>> twos;
      sign *= signOfExchange(twos, odd, bottom);
      top = Long.remainderUnsigned(bottom, odd);
      bottom = odd;
    }
    return bottom == 1 ? sign : 0;
  }

  private static int ofMinusOne(long n) {
    return (n & 3) == 3 ? -1 : 1;
  }

  /** Returns the sign in (2^twos · odd / n) = ±(n / odd). Only the low three bits matter. */
  private static int signOfExchange(int twos, long odd, long n) {
    boolean fromTwos = (twos & 1) == 1 && ((n & 7) == 3 || (n & 7) == 5);
    boolean fromReciprocity = (odd & n & 3) == 3;
    return fromTwos == fromReciprocity ? 1 : -1;
  }
}
