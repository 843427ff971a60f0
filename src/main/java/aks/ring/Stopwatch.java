package aks.ring;

/** Times one step of a long loop. */
final class Stopwatch {
  /** Long enough for the just-in-time compiler to finish. */
  private static final long PATIENCE_NANOS = 700_000_000;

  private Stopwatch() {}

  /**
   * Repeats the step for under a second, or just once if it is slower, and returns its best time.
   */
  static double nanos(Runnable step) {
    long start = System.nanoTime();
    long best = Long.MAX_VALUE;
    for (long before = start; before - start < PATIENCE_NANOS; ) {
      step.run();
      long after = System.nanoTime();
      best = Math.min(best, after - before);
      before = after;
    }
    return (double) best;
  }
}
