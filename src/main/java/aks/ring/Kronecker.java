package aks.ring;

import java.math.BigInteger;

/**
 * Products of integer polynomials by Kronecker substitution: X becomes a power of 256 so large that
 * the coefficients of the product cannot overlap. Index i holds the coefficient of X^i.
 */
public final class Kronecker {
  /** Longer operands are split, so that no single multiplication delays a cancellation. */
  private static final int LONGEST_UNBROKEN_BITS = 1 << 20;

  private Kronecker() {}

  /**
   * Returns f · g, for polynomials that are not empty and have no negative coefficient.
   *
   * @param poll throws to cancel the work
   */
  public static BigInteger[] multiply(BigInteger[] f, BigInteger[] g, Runnable poll) {
    int terms = Math.min(f.length, g.length);
    int width = (longestBits(f) + longestBits(g) + BigInteger.valueOf(terms).bitLength()) / 8 + 1;
    BigInteger left = pack(f, width);
    BigInteger right = f == g ? left : pack(g, width);
    return unpack(multiply(left, right, poll), width, f.length + g.length - 1);
  }

  /** Karatsuba's three half-size products. */
  private static BigInteger multiply(BigInteger x, BigInteger y, Runnable poll) {
    poll.run();
    int half = Math.max(x.bitLength(), y.bitLength()) / 2;
    if (2 * half <= LONGEST_UNBROKEN_BITS) {
      return x.multiply(y);
    }
    BigInteger xHigh = x.shiftRight(half);
    BigInteger yHigh = y.shiftRight(half);
    BigInteger xLow = x.subtract(xHigh.shiftLeft(half));
    BigInteger yLow = y.subtract(yHigh.shiftLeft(half));
    BigInteger high = multiply(xHigh, yHigh, poll);
    BigInteger low = multiply(xLow, yLow, poll);
    BigInteger middle = multiply(xHigh.add(xLow), yHigh.add(yLow), poll).subtract(high.add(low));
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  private static int longestBits(BigInteger[] f) {
    int longest = 0;
    for (BigInteger coefficient : f) {
      longest = Math.max(longest, coefficient.bitLength());
    }
    return longest;
  }

  private static BigInteger pack(BigInteger[] f, int width) {
    byte[] packed = new byte[Math.multiplyExact(f.length, width)];
    for (int i = 0; i < f.length; i++) {
      byte[] bytes = f[i].toByteArray();
      System.arraycopy(bytes, 0, packed, packed.length - i * width - bytes.length, bytes.length);
    }
    return new BigInteger(1, packed);
  }

  private static BigInteger[] unpack(BigInteger packed, int width, int length) {
    byte[] bytes = packed.toByteArray();
    BigInteger[] f = new BigInteger[length];
    for (int i = 0; i < length; i++) {
      int end = Math.max(0, bytes.length - i * width);
      int start = Math.max(0, end - width);
      f[i] = new BigInteger(1, bytes, start, end - start);
    }
    return f;
  }
}
