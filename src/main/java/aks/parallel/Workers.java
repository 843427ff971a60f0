package aks.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job on several threads, the caller's among them. A call returns normally only if every
 * worker did, and never while one is still running, so failed work cannot pass for finished work.
 */
public final class Workers {
  /** The work of one thread. */
  @FunctionalInterface
  public interface Job {
    /**
     * Does the share of one worker.
     *
     * @param worker 0 for the calling thread, then 1, 2, …
     * @param poll to be run often; it throws when the job is cancelled or another worker has failed
     */
    void run(int worker, Runnable poll);
  }

  /** One item of a loop. */
  @FunctionalInterface
  public interface Item {
    /** Does the item with this index; {@code poll} is as in {@link Job#run}. */
    void run(long index, Runnable poll);
  }

  private final Job job;
  private final Runnable outerPoll;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers(Job job, Runnable outerPoll) {
    this.job = job;
    this.outerPoll = outerPoll;
  }

  /**
   * Runs the job once on each thread, and rethrows the first failure.
   *
   * @param poll throws to cancel the job
   */
  public static void run(int threads, Runnable poll, Job job) {
    if (threads <= 1) {
      job.run(0, poll);
    } else {
      new Workers(job, poll).runOn(threads);
    }
  }

  /** Runs the items 0 to count − 1, handing them out in that order. */
  public static void forEach(long count, int threads, Runnable poll, Item item) {
    AtomicLong next = new AtomicLong();
    run(
        (int) Math.min(threads, count),
        poll,
        (worker, workerPoll) -> {
          for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            workerPoll.run();
            item.run(i, workerPoll);
          }
        });
  }

  private void runOn(int threads) {
    List<Thread> started = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        outerPoll.run(); // On busy cores, starting thousands of threads takes seconds.
        int worker = i;
        Thread thread = new Thread(() -> work(worker), "aks-worker-" + worker);
        thread.setDaemon(true);
        thread.start();
        started.add(thread);
      }
      work(0);
    } catch (RuntimeException | Error notStarted) {
      failure.compareAndSet(null, notStarted);
    }
    awaitAll(started);
    Throwable first = failure.get();
    if (first instanceof RuntimeException exception) {
      throw exception;
    } else if (first instanceof Error error) {
      throw error;
    } else if (first != null) {
      throw new IllegalStateException("a worker failed", first);
    }
  }

  private void work(int worker) {
    try {
      job.run(worker, this::poll);
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  private void poll() {
    outerPoll.run();
    if (failure.get() != null) {
      throw new CancellationException("another worker failed");
    }
  }

  private void awaitAll(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("cancelled"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
