package aks.sieve;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The primes of a range, ends included. The ends may be any integers; a reversed range is empty.
 */
public final class Sieve {
  private static final BigInteger FAR = BigInteger.ONE.shiftLeft(Long.SIZE);

  private final int threads;
  private final long memoryLimit;
  private final Predicate<BigInteger> prover;
  private final Runnable poll;
  private final DoubleConsumer progress;

  /**
   * Creates a sieve. Several threads may call each of the three functions at once.
   *
   * @param memoryLimit the bytes of heap to plan for; a few megabytes are needed in any case
   * @param prover says whether a survivor from 2^64 up is prime, and throws if it cannot tell
   * @param poll throws to cancel
   * @param progress is told the share of the range that is done, from 0 to 1
   */
  public Sieve(
      int threads,
      long memoryLimit,
      Predicate<BigInteger> prover,
      Runnable poll,
      DoubleConsumer progress) {
    this.threads = threads;
    this.memoryLimit = memoryLimit;
    this.prover = prover;
    this.poll = poll;
    this.progress = progress;
  }

  /** Returns how many primes the range holds. */
  public long count(BigInteger from, BigInteger to) {
    return pass(from.max(BigInteger.ZERO), to, null);
  }

  /** Writes the primes in ascending order, one a line, and flushes the stream as it goes. */
  public void write(BigInteger from, BigInteger to, OutputStream out) throws IOException {
    try {
      pass(from.max(BigInteger.ZERO), to, out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private long pass(BigInteger from, BigInteger to, @Nullable OutputStream out) {
    if (from.compareTo(to) > 0) {
      return 0;
    }
    // A range that crosses 2^64 spends nearly all its time above it.
    boolean reachesFar = to.compareTo(FAR) >= 0;
    long count = 0;
    if (from.compareTo(FAR) < 0) {
      long last = reachesFar ? -1L : to.longValue();
      DecimalLines lines = out == null ? null : new DecimalLines(out);
      count +=
          new WordRange(from.longValue(), last, threads, memoryLimit, lines)
              .run(poll, reachesFar ? share -> progress.accept(0) : progress);
    }
    if (reachesFar) {
      count += new FarRange(from.max(FAR), to, prover, progress, out).run(threads, poll);
    }
    return count;
  }
}
