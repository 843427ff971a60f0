package aks.math;

import java.math.BigInteger;

/** Exact integer roots. */
public final class Roots {
  /** Bit i is set if i is a square modulo 64. */
  private static final long SQUARES_MOD_64 = 0x0202021202030213L;

  /** Roots of at most this many bits are found bit by bit; Newton's method starts from them. */
  private static final int SHORT_ROOT_BITS = 8;

  private Roots() {}

  /** Returns ⌊√n⌋ for n ≥ 0. */
  public static long sqrt(long n) {
    if (n < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    long root = (long) Math.sqrt((double) n); // a guess: the loops settle it
    while (Long.compareUnsigned(root * root, n) > 0) {
      root--;
    }
    while (Long.compareUnsigned((root + 1) * (root + 1), n) <= 0) { // below 2^64, as root < 2^32
      root++;
    }
    return root;
  }

  /** Returns ⌊√n⌋ for n ≥ 0, many times sooner than {@link BigInteger#sqrt} on Java 17. */
  public static BigInteger sqrt(BigInteger n) {
    return root(n, 2);
  }

  /** Returns the floor of the k-th root of n ≥ 0, for k ≥ 2. */
  public static BigInteger root(BigInteger n, int k) {
    if (n.signum() < 0 || k < 2) {
      throw new ArithmeticException("no root of index " + k + " for this number");
    }
    if (k == 2 && n.bitLength() < Long.SIZE) {
      return BigInteger.valueOf(sqrt(n.longValue()));
    }
    int rootBits = Math.floorDiv(n.bitLength() - 1, k) + 1;
    if (rootBits <= SHORT_ROOT_BITS) {
      return rootBitByBit(n, k, rootBits);
    }
    // The root of the upper half, rounded up, lies above the root. From above, Newton's steps
    // descend and never pass the floor (the inequality of the arithmetic and geometric means).
    int dropped = rootBits / 2 - 2;
    BigInteger root = root(n.shiftRight(dropped * k), k).add(BigInteger.ONE).shiftLeft(dropped);
    BigInteger power = root.pow(k - 1);
    do {
      root =
          root.multiply(BigInteger.valueOf(k - 1L))
              .add(n.divide(power))
              .divide(BigInteger.valueOf(k));
      power = root.pow(k - 1);
    } while (power.multiply(root).compareTo(n) > 0);
    return root;
  }

  /** Returns whether n is the square of an integer. */
  public static boolean isSquare(BigInteger n) {
    if (n.signum() < 0 || (SQUARES_MOD_64 >>> (n.intValue() & 63) & 1) == 0) {
      return false;
    }
    if (n.bitLength() >= Long.SIZE && !Residues.mayBePower(n, 2)) {
      return false;
    }
    return sqrt(n).pow(2).equals(n);
  }

  private static BigInteger rootBitByBit(BigInteger n, int k, int rootBits) {
    BigInteger root = BigInteger.ZERO;
    for (int bit = rootBits - 1; bit >= 0; bit--) {
      if (root.setBit(bit).pow(k).compareTo(n) <= 0) {
        root = root.setBit(bit);
      }
    }
    return root;
  }
}
