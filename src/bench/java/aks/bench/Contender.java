package aks.bench;

import java.math.BigInteger;
import java.util.Optional;

/**
 * A program in a row of the benchmark.
 *
 * @param name unique in its row
 * @param sample what was timed, if the time is scaled up from a part of the work; else empty
 */
record Contender(String name, int threads, String sample, Trial trial, Optional<Place> place) {
  static final int CORES = Runtime.getRuntime().availableProcessors();
  static final String AKS = "aks";
  static final String AKS_ONE_THREAD = "aks -j 1";

  /** Where a time stands in the plot. */
  record Place(Curve curve, double digits) {}

  Contender(String name, int threads, Trial trial) {
    this(name, threads, "", trial, Optional.empty());
  }

  /** Returns aks with its default of all cores. */
  static Contender aks(Trial trial) {
    return new Contender(AKS, CORES, trial);
  }

  /** Returns aks on one thread. */
  static Contender aksOnOneThread(Trial trial) {
    return new Contender(AKS_ONE_THREAD, 1, trial);
  }

  boolean isPeer() {
    return !name.equals(AKS) && !name.equals(AKS_ONE_THREAD);
  }

  Contender scaledFrom(String timedPart) {
    return new Contender(name, threads, timedPart, trial, place);
  }

  Contender plotted(Curve curve, BigInteger n) {
    Place point = new Place(curve, Math.log10(n.doubleValue()));
    return new Contender(name, threads, sample, trial, Optional.of(point));
  }
}
