package aks.ring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** Computes each power on its own, in the {@link ReferenceRing}. */
public final class ReferenceEngine implements RingEngine {
  /** The exponent of Toom–Cook multiplication, which {@code BigInteger} uses. */
  private static final double MULTIPLICATION_EXPONENT = 1.465;

  @Override
  public Cost cost(BigInteger n, long r, Share share) {
    double packedBits = r * (2.0 * n.bitLength() + Long.SIZE - Long.numberOfLeadingZeros(r) + 8);
    double squaringNanos = 0.035 * StrictMath.pow(packedBits, MULTIPLICATION_EXPONENT) + 300.0 * r;
    boolean holdable = 2 * packedBits < Integer.MAX_VALUE;
    return new Cost(
        squaringNanos * n.bitLength(),
        holdable ? 4 * packedBits + 400.0 * r : Double.POSITIVE_INFINITY);
  }

  @Override
  public Ring prepare(BigInteger n, int r, Share share, Runnable poll) {
    return new Ring() {
      @Override
      public BinomialPowers single(Runnable poll) {
        return new Power(n, r);
      }

      @Override
      public BinomialPowers batch(Runnable poll) {
        return single(poll);
      }
    };
  }

  @Override
  public double measureNanos(BigInteger n, int r, Share share, Runnable poll) {
    ReferenceRing ring = new ReferenceRing(n, r, poll);
    BigInteger[] dense = new BigInteger[r];
    Arrays.fill(dense, n.subtract(BigInteger.ONE));
    return Stopwatch.nanos(() -> ring.square(dense)) * n.bitLength();
  }

  private static final class Power implements BinomialPowers {
    private final BigInteger n;
    private final int r;
    private BigInteger[] coefficients = {};

    Power(BigInteger n, int r) {
      this.n = n;
      this.r = r;
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public void raise(int firstA, Runnable poll, DoubleConsumer progress) {
      coefficients = new ReferenceRing(n, r, poll).binomialPower(BigInteger.valueOf(firstA), n);
    }

    @Override
    public BigInteger coefficient(int member, int degree) {
      return coefficients[degree];
    }

    @Override
    public int nextTerm(int member, int from) {
      int degree = from;
      while (degree < r && coefficients[degree].signum() == 0) {
        degree++;
      }
      return degree;
    }
  }
}
