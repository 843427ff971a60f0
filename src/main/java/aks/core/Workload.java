package aks.core;

import aks.model.Settings;
import aks.ring.BinomialPowers;
import aks.ring.RingEngine;
import java.math.BigInteger;

/**
 * What step 5 asks of the machine.
 *
 * @param threads how many threads the memory limit has room for; 0 if the run does not fit
 */
record Workload(RingEngine.Cost cost, long congruences, int threads, long memoryLimit) {
  private static final double MEGABYTE = 1 << 20;

  static Workload of(BigInteger n, Parameters parameters, RingEngine engine, Settings settings) {
    RingEngine.Cost cost = engine.cost(n, parameters.r());
    Range all = parameters.congruences();
    double room =
        all.last() <= BinomialPowers.LARGEST_A ? settings.memoryLimit() / cost.bytes() : 0;
    return new Workload(
        cost, all.size(), (int) Math.min(settings.threads(), room), settings.memoryLimit());
  }

  boolean fits() {
    return threads > 0;
  }

  /** Returns why the run does not fit, and what to try. */
  String refusal() {
    if (cost.bytes() <= memoryLimit || Double.isInfinite(cost.bytes())) {
      return "the congruences are too large for this engine in any memory; try --fast";
    }
    return ("the congruences need " + (long) Math.ceil(cost.bytes() / MEGABYTE) + " MB of memory")
        + (" and " + (long) (memoryLimit / MEGABYTE) + " MB are available")
        + "; try --fast, or a larger Java heap";
  }
}
