package aks.ring;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The tables that the tuned engine's threads share for one n and r. */
final class TunedRing implements RingEngine.Ring {
  private final int r;
  private final Scheme scheme;
  private final Limbs limbs;
  private final UnitRoots roots;
  private @Nullable BinomialTable sharedBinomials;

  TunedRing(BigInteger n, int r, Scheme scheme, Runnable poll) {
    this.r = r;
    this.scheme = scheme;
    limbs = new Limbs(n, scheme.limbs(), poll);
    roots = new UnitRoots(scheme.single().length());
  }

  @Override
  public BinomialPowers single(Runnable poll) {
    return workspace(scheme.single(), BinomialTable.of(limbs, r, 1, poll), poll);
  }

  @Override
  public BinomialPowers batch(Runnable poll) {
    return workspace(scheme.batch(), sharedBinomials(poll), poll);
  }

  /** This longer table waits for the first batch, which a composite seldom reaches. */
  private synchronized BinomialTable sharedBinomials(Runnable poll) {
    if (sharedBinomials == null) {
      sharedBinomials =
          BinomialTable.of(limbs, r, BinomialTable.wrapsThatPay(limbs.n, limbs.count), poll);
    }
    return sharedBinomials;
  }

  private BinomialPowers workspace(Layout layout, BinomialTable binomials, Runnable poll) {
    PolynomialBatch batch =
        new PolynomialBatch(limbs, r, new Convolution.Tables(layout, roots), poll);
    return new TunedPowers(batch, binomials, r);
  }
}
