package aks.math;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd n in Montgomery's form (1985), for long chains of products at 64 to
 * several thousand bits. A product costs time quadratic in the size of n.
 *
 * <p>A residue x is the array of the 56-bit limbs of x·R mod n, lowest first, where R is the first
 * power of 2^56 above 2n. The form is unique, so {@link java.util.Arrays#equals} compares residues.
 * No method changes a residue, and threads may share an instance.
 */
public final class Montgomery {
  private static final int LIMB_BYTES = 7;
  private static final int LIMB_BITS = 8 * LIMB_BYTES;
  private static final long MASK = (1L << LIMB_BITS) - 1;

  /**
   * Java has no add with carry, so a column of limb products is summed twice: modulo 2^64, and as
   * the quotients ⌊product / 2^57⌋. The remainders of up to 64 products stay below 2^63, so the two
   * sums give the column exactly.
   */
  private static final int BLOCK = 64;

  private static final int QUOTIENT_BITS = 57;
  private static final int LIFT = Long.SIZE - QUOTIENT_BITS;

  private final BigInteger n;
  private final int size;
  private final long[] modulus;
  private final long negativeInverse;
  private final long[] radixSquared;

  /**
   * Prepares arithmetic modulo n.
   *
   * @throws IllegalArgumentException unless n is odd and above 1
   */
  public Montgomery(BigInteger n) {
    if (!n.testBit(0) || n.compareTo(BigInteger.ONE) <= 0) {
      throw new IllegalArgumentException("the modulus must be odd and above 1");
    }
    this.n = n;
    size = n.bitLength() / LIMB_BITS + 1;
    modulus = limbs(n);
    negativeInverse = -Words.inverse(n.longValue());
    radixSquared = limbs(BigInteger.ONE.shiftLeft(2 * size * LIMB_BITS).mod(n));
  }

  /** Returns n. */
  public BigInteger modulus() {
    return n;
  }

  /** Returns the residue of any integer. */
  public long[] residue(BigInteger x) {
    return multiply(limbs(x.mod(n)), radixSquared);
  }

  /** Returns the integer from 0 to n − 1 that has this residue. */
  public BigInteger value(long[] x) {
    long[] sum = newSum();
    System.arraycopy(x, 0, sum, 0, size);
    long[] plain = reduce(sum);
    byte[] bytes = new byte[size * LIMB_BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] = (byte) (plain[i / LIMB_BYTES] >>> (i % LIMB_BYTES * 8));
    }
    return new BigInteger(1, bytes);
  }

  /** Returns the residue of 0. */
  public long[] zero() {
    return new long[size];
  }

  /** Returns whether x is the residue of 0. */
  public boolean isZero(long[] x) {
    for (long limb : x) {
      if (limb != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a + b. */
  public long[] add(long[] a, long[] b) {
    long[] result = new long[size];
    addLimbs(a, b, result);
    return normalize(result);
  }

  /** Returns a − b. */
  public long[] subtract(long[] a, long[] b) {
    long[] result = new long[size];
    subtractLimbs(a, b, result);
    if (result[size - 1] < 0) {
      addLimbs(result, modulus, result);
    }
    return result;
  }

  /** Returns a·b. */
  public long[] multiply(long[] a, long[] b) {
    long[] sum = newSum();
    addProduct(sum, a, b);
    return reduce(sum);
  }

  /** Returns a², for about three quarters of the cost of a product. */
  public long[] square(long[] a) {
    if (size >= BLOCK) {
      return multiply(a, a);
    }
    long[] sum = newSum();
    long carry = 0;
    for (int column = 0; column < 2 * size; column++) {
      long low = 0;
      long high = 0;
      for (int i = Math.max(0, column - size + 1), end = (column + 1) >> 1; i < end; i++) {
        low += a[i] * a[column - i];
        high += Math.multiplyHigh(a[i] << LIFT, a[column - i]);
      }
      long middle = (column & 1) == 0 ? a[column >> 1] : 0;
      low = 2 * low + middle * middle;
      high = 2 * high + Math.multiplyHigh(middle << LIFT, middle);
      carry = store(sum, column, low + carry, high);
    }
    return reduce(sum);
  }

  /** Returns an empty sum of products, which needs only one reduction however many it takes. */
  public long[] newSum() {
    return new long[2 * size + 1];
  }

  /** Adds a·b to a sum of products. */
  public void addProduct(long[] sum, long[] a, long[] b) {
    for (int from = 0; from < size; from += BLOCK) {
      addColumns(sum, a, from, Math.min(size, from + BLOCK), b, from, 0);
    }
  }

  /** Returns the residue of a sum of products, and spoils the sum. */
  public long[] reduce(long[] sum) {
    long[] quotient = new long[size];
    for (int from = 0; from < size; from += BLOCK) {
      int to = Math.min(size, from + BLOCK);
      long carry = 0;
      for (int column = from; column < to; column++) {
        long low = sum[column] + carry;
        long high = 0;
        for (int i = from; i < column; i++) {
          low += quotient[i] * modulus[column - i];
          high += Math.multiplyHigh(quotient[i] << LIFT, modulus[column - i]);
        }
        long digit = (low * negativeInverse) & MASK; // makes the column a multiple of 2^56
        quotient[column] = digit;
        high += Math.multiplyHigh(digit << LIFT, modulus[0]);
        carry = store(sum, column, low + digit * modulus[0], high);
      }
      addColumns(sum, quotient, from, to, modulus, to, carry);
    }
    long[] result = quotient;
    System.arraycopy(sum, size, result, 0, size);
    for (long excess = sum[2 * size]; excess > 0; excess--) {
      normalize(result)[size - 1] += 1L << LIMB_BITS;
    }
    return normalize(result);
  }

  /** Adds the carry, and limbs from to to − 1 of a times b, to the sum from the first column up. */
  private void addColumns(long[] sum, long[] a, int from, int to, long[] b, int first, long carry) {
    for (int column = first; column < 2 * size; column++) {
      long low = sum[column] + carry;
      long high = 0;
      for (int i = Math.max(from, column - size + 1), end = Math.min(to, column + 1);
          i < end;
          i++) {
        low += a[i] * b[column - i];
        high += Math.multiplyHigh(a[i] << LIFT, b[column - i]);
      }
      carry = store(sum, column, low, high);
    }
    sum[2 * size] += carry;
  }

  /** Stores the limb of a column from its two sums, and returns the carry, about 2^62 at most. */
  private static long store(long[] sum, int column, long low, long high) {
    sum[column] = low & MASK;
    return 2 * high + ((low - (high << QUOTIENT_BITS)) >>> LIMB_BITS);
  }

  private long[] normalize(long[] x) {
    while (!isBelowModulus(x)) {
      subtractLimbs(x, modulus, x);
    }
    return x;
  }

  private boolean isBelowModulus(long[] x) {
    int i = size - 1;
    while (i > 0 && x[i] == modulus[i]) {
      i--;
    }
    return x[i] < modulus[i];
  }

  /** The top limb keeps the carry, here and in {@link #subtractLimbs}. */
  private void addLimbs(long[] a, long[] b, long[] result) {
    long limb = 0;
    for (int i = 0; i < size; i++) {
      limb = a[i] + b[i] + (limb >> LIMB_BITS);
      result[i] = limb & MASK;
    }
    result[size - 1] = limb;
  }

  private void subtractLimbs(long[] a, long[] b, long[] result) {
    long limb = 0;
    for (int i = 0; i < size; i++) {
      limb = a[i] - b[i] + (limb >> LIMB_BITS);
      result[i] = limb & MASK;
    }
    result[size - 1] = limb;
  }

  private long[] limbs(BigInteger x) {
    byte[] bytes = x.toByteArray();
    long[] limbs = new long[size];
    for (int i = 0; i < bytes.length; i++) {
      limbs[i / LIMB_BYTES] |= (bytes[bytes.length - 1 - i] & 0xFFL) << (i % LIMB_BYTES * 8);
    }
    return limbs;
  }
}
