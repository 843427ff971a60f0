package aks.sieve;

/**
 * Crosses off the multiples of primes so large that each lands on another page of memory. They are
 * collected first, so that the processor can overlap the cache misses.
 */
final class SparseMultiples {
  private static final int BATCH = 1 << 12;

  private final byte[] sieve;
  private final int at;
  private final int limit;
  private final Origin origin;
  private final int[] bits = new int[BATCH];

  /** Prepares to work on sieve[at, at + length). */
  SparseMultiples(byte[] sieve, int at, int length, Origin origin) {
    this.sieve = sieve;
    this.at = at;
    this.limit = Wheel.SPAN * length;
    this.origin = origin;
  }

  /** Crosses off for the primes base + distance, with the first so many distances. */
  void crossOff(long base, int[] distances, int count) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      long p = base + distances[i];
      long low = Wheel.SPAN * origin.modulo(p);
      // Counted from the start of this turn, a cofactor is the spoke-th number coprime to 30.
      int spoke = Wheel.rank((int) ((low + p - 1) / p));
      long multiple = p * Wheel.distance(spoke) - low;
      for (; multiple < limit; multiple += p * Wheel.gap(spoke++)) {
        bits[size++] = Wheel.bit((int) multiple);
        if (size == BATCH) {
          clear(size);
          size = 0;
        }
      }
    }
    clear(size);
  }

  private void clear(int size) {
    for (int i = 0; i < size; i++) {
      Wheel.clear(sieve, at, bits[i]);
    }
  }
}
