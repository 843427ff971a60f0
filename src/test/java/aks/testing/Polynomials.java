package aks.testing;

import java.math.BigInteger;
import java.util.Arrays;

/** Schoolbook polynomial arithmetic, as an oracle. Index i holds the coefficient of X^i. */
public final class Polynomials {
  private Polynomials() {}

  /** Returns (X + a)^exponent modulo n and a monic f. */
  public static BigInteger[] power(
      BigInteger a, BigInteger exponent, BigInteger[] f, BigInteger n) {
    BigInteger[] power = {BigInteger.ONE};
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power, f, n);
      if (exponent.testBit(bit)) {
        power = multiply(power, new BigInteger[] {a, BigInteger.ONE}, f, n);
      }
    }
    return power;
  }

  /** Returns X^r − 1. */
  public static BigInteger[] cyclic(int r) {
    BigInteger[] f = zeros(r + 1);
    f[0] = BigInteger.valueOf(-1);
    f[r] = BigInteger.ONE;
    return f;
  }

  private static BigInteger[] multiply(
      BigInteger[] g, BigInteger[] h, BigInteger[] f, BigInteger n) {
    int degree = f.length - 1;
    BigInteger[] product = zeros(Math.max(degree, g.length + h.length - 1));
    for (int i = 0; i < g.length; i++) {
      addMultiple(product, i, g[i], h);
    }
    for (int top = product.length - 1; top >= degree; top--) {
      addMultiple(product, top - degree, product[top].mod(n).negate(), f);
    }
    return Arrays.stream(product, 0, degree).map(c -> c.mod(n)).toArray(BigInteger[]::new);
  }

  private static void addMultiple(BigInteger[] sum, int shift, BigInteger factor, BigInteger[] g) {
    for (int i = 0; i < g.length && factor.signum() != 0; i++) {
      if (g[i].signum() != 0) {
        sum[shift + i] = sum[shift + i].add(factor.multiply(g[i]));
      }
    }
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}
