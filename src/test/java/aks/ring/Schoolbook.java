package aks.ring;

import java.math.BigInteger;
import java.util.Arrays;

/** Polynomial products too simple to be wrong. */
final class Schoolbook {
  private Schoolbook() {}

  static BigInteger[] cyclicProduct(BigInteger[] f, BigInteger[] g, BigInteger n) {
    int r = f.length;
    BigInteger[] product = new BigInteger[r];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < r; i++) {
      for (int j = 0; j < r; j++) {
        product[(i + j) % r] = product[(i + j) % r].add(f[i].multiply(g[j])).mod(n);
      }
    }
    return product;
  }
}
