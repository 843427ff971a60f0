package aks.math;

import java.util.Arrays;

/**
 * The primes in ascending order, from a sieve over the odd numbers. Its windows start small and
 * double, so the first few primes cost next to nothing; memory is of order √p. For one thread.
 */
public final class PrimeCursor {
  private static final int[] PRIMES_FOR_FIRST_WINDOWS = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31};
  private static final long FIRST_WINDOWS_END = 37 * 37;
  private static final int MAX_WORDS = 4096;
  private static final long MAX_START = 1L << 56;

  private int[] sievingPrimes = PRIMES_FOR_FIRST_WINDOWS;
  private long sievableBelow = FIRST_WINDOWS_END;
  private boolean twoIsNext;

  /** Bit i of the window stands for low + 2i. */
  private long[] window = new long[0];

  private long low;
  private int word = -1;
  private long unread;

  /** Starts at 2. */
  public PrimeCursor() {
    this(2);
  }

  /** Starts at the least prime that is at least {@code from}, which may be up to 2^56. */
  public PrimeCursor(long from) {
    if (from > MAX_START) {
      throw new IllegalArgumentException("a cursor cannot start above 2^56");
    }
    twoIsNext = from <= 2;
    low = Math.max(3, from | 1);
  }

  /** Returns the next prime. */
  public long next() {
    if (twoIsNext) {
      twoIsNext = false;
      return 2;
    }
    while (unread == 0) {
      if (++word == window.length) {
        sieveNextWindow();
        word = 0;
      }
      unread = window[word];
    }
    long bit = (long) Long.SIZE * word + Long.numberOfTrailingZeros(unread);
    unread &= unread - 1;
    return low + 2 * bit;
  }

  private void sieveNextWindow() {
    low += 2L * Long.SIZE * window.length;
    if (window.length < MAX_WORDS) {
      window = new long[Math.max(1, 2 * window.length)];
    }
    long[] bits = window;
    int size = Long.SIZE * bits.length;
    long end = low + 2L * size;
    if (end > sievableBelow) {
      int bound = (int) (1.5 * Math.sqrt((double) end));
      sievingPrimes = SmallPrimes.upTo(bound);
      sievableBelow = (long) bound * bound;
    }
    Arrays.fill(bits, -1L);
    for (int i = 1; i < sievingPrimes.length; i++) {
      int p = sievingPrimes[i];
      if ((long) p * p >= end) {
        break;
      }
      long oddCofactor = Math.max(p, ((low + p - 1) / p) | 1);
      for (int bit = (int) ((oddCofactor * p - low) / 2); bit < size; bit += p) {
        bits[bit >>> 6] &= ~(1L << bit);
      }
    }
  }
}
