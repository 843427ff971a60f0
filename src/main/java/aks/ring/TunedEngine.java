package aks.ring;

import aks.math.Log2;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Computes many powers in step, by floating-point transforms on limbs so small that every rounding
 * is provably exact. docs/architecture.md gives the argument, and {@link LimbBounds} evaluates it.
 */
public final class TunedEngine implements RingEngine {
  /**
   * Returns a number that is proportional to the time of a power. It is quick to compute, and is
   * the same on every machine and with any options, so that parameters may be chosen by it.
   *
   * @param bits lg n
   */
  public static double relativeCost(double bits, long r) {
    long length = nextLength(r);
    double levels = StrictMath.log((double) length) / StrictMath.log(2);
    int limbs =
        length > Layout.MAX_LENGTH
            ? LimbBounds.NONE
            : LimbBounds.fewestLimbs(bits, r, new Layout((int) length, 1, 1, true));
    double k = limbs == LimbBounds.NONE ? bits / 7 : limbs;
    double threes =
        StrictMath.log((double) (length >> Long.numberOfTrailingZeros(length))) / StrictMath.log(3);
    double perCoefficient = (3 * k - 1) * (levels + 0.5 * threes + 4) + 1.7 * k * k + 10 * k;
    return Math.max(1, bits - levels + 1) * length * perCoefficient;
  }

  /** Returns the least transform length from r on that has at most two factors 3. */
  public static long nextLength(long r) {
    long least = Long.MAX_VALUE;
    for (long threes = 1; threes <= 9; threes *= 3) {
      long length = 2 * threes;
      while (length < r) {
        length *= 2;
      }
      least = Math.min(least, length);
    }
    return least;
  }

  @Override
  public Cost cost(BigInteger n, long r, Share share) {
    Optional<Scheme> scheme = scheme(n, r, share);
    if (scheme.isEmpty()) {
      return new Cost(0.13 * relativeCost(Log2.estimate(n), r), Double.POSITIVE_INFINITY);
    }
    return new Cost(
        scheme.get().nanos() / share.powers() * squarings(n, r, scheme.get()),
        scheme.get().bytes());
  }

  @Override
  public Ring prepare(BigInteger n, int r, Share share, Runnable poll) {
    return new TunedRing(n, r, scheme(n, r, share).orElseThrow(), poll);
  }

  @Override
  public double measureNanos(BigInteger n, int r, Share share, Runnable poll) {
    Scheme scheme = scheme(n, r, share).orElseThrow();
    Layout layout = scheme.batch();
    Convolution.Tables tables = new Convolution.Tables(layout, new UnitRoots(layout.length()));
    PolynomialBatch zeros =
        new PolynomialBatch(new Limbs(n, scheme.limbs(), poll), r, tables, poll);
    // Zeros take as long as any other numbers. The factor is for the products by X + a.
    return 1.05
        * Stopwatch.nanos(() -> zeros.square(poll))
        / layout.batch()
        * squarings(n, r, scheme);
  }

  private static Optional<Scheme> scheme(BigInteger n, long r, Share share) {
    return Scheme.choose(Log2.estimate(n), r, share);
  }

  /** The binomial theorem takes the place of the first ones, at the cost of about two. */
  private static int squarings(BigInteger n, long r, Scheme scheme) {
    return BinomialTable.remainingBits(n, r, BinomialTable.wrapsThatPay(n, scheme.limbs())) + 2;
  }
}
