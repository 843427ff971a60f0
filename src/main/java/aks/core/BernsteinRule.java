package aks.core;

import aks.model.Fact;
import java.math.BigInteger;
import java.util.List;

/**
 * Searches for the parameters of Bernstein's theorem that cost the tuned engine least. The search
 * estimates, in arithmetic that is the same on every machine; {@link
 * BernsteinParameters#requirePremise} has the last word.
 */
final class BernsteinRule implements ParameterRule {
  @Override
  public Parameters choose(BigInteger n, Runnable poll) {
    return OrderRule.OF_2004.choose(n, poll);
  }

  @Override
  public Parameters restore(BigInteger n, List<Fact> recorded, Runnable poll) {
    return OrderRule.OF_2004.restore(n, recorded, poll);
  }
}
