package aks;

import aks.core.AksTest;
import aks.model.MethodInfo;
import aks.model.PrimalityTest;
import aks.model.Run;
import aks.model.Verdict;
import java.math.BigInteger;

/** The default method: AKS wherever that answers in about a second, and else the quickest proof. */
final class Auto extends PrimalityTest {
  private static final int PUBLISHED_AKS_BITS = 32;

  Auto() {
    super(
        new MethodInfo(
            "auto",
            "Automatic choice",
            "any n",
            "proves prime or composite",
            "that of aks below 2^32, of aks-bernstein below 2^128, then of fast"));
  }

  static AksTest aksVariantFor(BigInteger n) {
    return n.bitLength() <= PUBLISHED_AKS_BITS ? AksTest.of2004() : AksTest.bernstein();
  }

  @Override
  protected Verdict decide(BigInteger n, Run run) {
    return aksVariantFor(n).test(n, run.settings());
  }
}
