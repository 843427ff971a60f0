package aks.math;

import java.math.BigInteger;

/** Binomial coefficients. */
public final class Binomials {
  private Binomials() {}

  /**
   * Returns C(n, k) exactly; it is 0 unless 0 ≤ k ≤ n.
   *
   * @param poll throws to cancel the work
   */
  public static BigInteger of(long n, long k, Runnable poll) {
    if (k < 0 || k > n) {
      return BigInteger.ZERO;
    }
    long factors = Math.min(k, n - k);
    return product(n - factors, n, poll).divide(product(0, factors, poll));
  }

  /** Returns ln C(n, k) for 0 ≤ k ≤ n, the same on every machine. No proof may rest on it. */
  public static double estimateLog(long n, long k) {
    if (k == 0 || k == n) {
      return 0;
    }
    // Stirling's series, with the large terms paired so that nothing cancels.
    double rest = (double) (n - k);
    return k * StrictMath.log1p(rest / k)
        + rest * StrictMath.log1p(k / rest)
        + StrictMath.log(n / (2 * Math.PI * k * rest)) / 2
        + (1.0 / n - 1.0 / k - 1.0 / rest) / 12;
  }

  /** Returns the product of the integers above {@code low}, up to {@code high}. */
  private static BigInteger product(long low, long high, Runnable poll) {
    if (high - low < 2) {
      return high == low ? BigInteger.ONE : BigInteger.valueOf(high);
    }
    poll.run();
    long middle = low + (high - low) / 2;
    return product(low, middle, poll).multiply(product(middle, high, poll));
  }
}
