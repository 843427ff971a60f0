package aks.ring;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The ring (Z/n)[X]/(X^r − 1), plain enough to trust by reading. An element is an array of r
 * coefficients in 0..n − 1, that of X^i at index i.
 *
 * @param poll throws to cancel the work
 */
public record ReferenceRing(BigInteger n, int r, Runnable poll) {
  /** Returns (X + a)^exponent, by squaring and multiplying from the top bit down. */
  public BigInteger[] binomialPower(BigInteger a, BigInteger exponent) {
    BigInteger[] power = reduce(new BigInteger[] {BigInteger.ONE});
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = square(power);
      if (exponent.testBit(bit)) {
        power = timesBinomial(power, a);
      }
    }
    return power;
  }

  /** Returns f². */
  public BigInteger[] square(BigInteger[] f) {
    return reduce(Kronecker.multiply(f, f, poll));
  }

  /** Returns f · (X + a). */
  public BigInteger[] timesBinomial(BigInteger[] f, BigInteger a) {
    BigInteger[] product = new BigInteger[r];
    Arrays.setAll(product, i -> f[i].multiply(a).add(f[(i + r - 1) % r]).mod(n));
    return product;
  }

  /** Returns the element that a polynomial of any degree stands for, where X^r = 1. */
  private BigInteger[] reduce(BigInteger[] polynomial) {
    BigInteger[] element = new BigInteger[r];
    Arrays.fill(element, BigInteger.ZERO);
    for (int i = 0; i < polynomial.length; i++) {
      poll.run();
      element[i % r] = element[i % r].add(polynomial[i]).mod(n);
    }
    return element;
  }
}
