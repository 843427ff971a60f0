package aks.ring;

import java.math.BigInteger;

/** The tables that the tuned engine's threads share for one n and r. */
final class TunedRing implements RingEngine.Ring {
  private final int r;
  private final Scheme scheme;
  private final Limbs limbs;
  private final UnitRoots roots;
  private final BinomialTable binomials;

  TunedRing(BigInteger n, int r, Scheme scheme, Runnable poll) {
    this.r = r;
    this.scheme = scheme;
    limbs = new Limbs(n, scheme.limbs(), poll);
    roots = new UnitRoots(scheme.single().length());
    binomials = BinomialTable.of(limbs, r, poll);
  }

  @Override
  public BinomialPowers single(Runnable poll) {
    return workspace(scheme.single(), poll);
  }

  @Override
  public BinomialPowers batch(Runnable poll) {
    return workspace(scheme.batch(), poll);
  }

  private BinomialPowers workspace(Layout layout, Runnable poll) {
    PolynomialBatch batch =
        new PolynomialBatch(limbs, r, new Convolution.Tables(layout, roots), poll);
    return new TunedPowers(batch, binomials, r);
  }
}
