package aks.record;

import aks.core.AksTest;
import aks.model.Settings;
import aks.model.Verdict;
import aks.record.RunRecord.Plan;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** An AKS run, or one share of it, that keeps its record in a file and resumes from there. */
public final class Checkpoint implements AutoCloseable {
  /**
   * How a run ended.
   *
   * @param shareHolds whether every congruence of the share has been verified
   * @param progress how far the record has come, in words
   * @param unsaved why the last save failed, if it did
   */
  public record Outcome(
      Verdict verdict, boolean shareHolds, String progress, Optional<String> unsaved) {}

  private static final Duration INTERVAL = Duration.ofSeconds(2);

  private final RecordFile file;
  private final Duration interval;
  private Optional<RunRecord> saved;
  private boolean ended;

  private Checkpoint(RecordFile file, Duration interval) {
    this.file = file;
    this.interval = interval;
    this.saved = file.read();
  }

  /**
   * Locks the file and reads its record, if it has one yet.
   *
   * @throws RecordException if another run has the file, or it holds anything but a record
   */
  public static Checkpoint open(Path path) {
    return open(path, INTERVAL);
  }

  static Checkpoint open(Path path, Duration interval) {
    RecordFile file = RecordFile.open(path);
    try {
      return new Checkpoint(file, interval);
    } catch (RecordException refusal) {
      file.close();
      throw refusal;
    }
  }

  /** Returns the name of the method that the record is for, if there is a record. */
  public synchronized Optional<String> recordedMethod() {
    return saved.map(RunRecord::method);
  }

  /**
   * Verifies what the record lacks of the share. Call it once. A save that fails once the work has
   * begun does not stop it: the disk may have room again later, and the verdict needs none.
   *
   * @param warnings hears, on another thread, when saves begin to fail
   * @throws RecordException if the record is for another run, or a new one cannot be written
   */
  public Outcome run(
      AksTest variant, BigInteger n, Part part, Settings settings, Consumer<String> warnings) {
    RecordLedger ledger =
        new RecordLedger(begin(RunRecord.fresh(n, variant.info().name(), part)), part, part::of);
    CountDownLatch finished = new CountDownLatch(1);
    Thread saver = new Thread(() -> saveUntil(finished, ledger, warnings), "aks-checkpoint");
    saver.setDaemon(true);
    saver.start();
    Verdict verdict;
    Optional<String> unsaved;
    try {
      verdict = ledger.run(variant, settings);
    } finally {
      finished.countDown();
      unsaved = saveLast(ledger);
    }
    return new Outcome(verdict, ledger.isTaskDone(), progress(), unsaved);
  }

  private synchronized RunRecord begin(RunRecord fresh) {
    if (saved.isEmpty()) {
      file.write(fresh);
      saved = Optional.of(fresh);
    }
    saved.get().requireSameRunAs(fresh);
    return saved.get();
  }

  private void saveUntil(CountDownLatch finished, RecordLedger ledger, Consumer<String> warnings) {
    try {
      boolean failing = false;
      while (!finished.await(interval.toNanos(), TimeUnit.NANOSECONDS)) {
        Optional<String> failure = save(ledger);
        if (failure.isPresent() && !failing) {
          warnings.accept(failure.get() + "; the run goes on, and tries again");
        }
        failing = failure.isPresent();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Optional<String> saveLast(RecordLedger ledger) {
    Optional<String> failure = save(ledger);
    ended = true;
    return failure;
  }

  /** Writes only what has changed, so a record that the run refuses is never touched. */
  private synchronized Optional<String> save(RecordLedger ledger) {
    RunRecord record = ledger.snapshot();
    try {
      if (!ended && !saved.equals(Optional.of(record))) {
        file.write(record);
        saved = Optional.of(record);
      }
      return Optional.empty();
    } catch (RecordException failure) {
      return Optional.of(String.valueOf(failure.getMessage()));
    }
  }

  private synchronized String progress() {
    RunRecord record = saved.orElseThrow();
    Optional<Plan> plan = record.plan();
    return plan.isEmpty()
        ? "no congruences yet"
        : record.verified().size() + " of " + plan.get().congruences().size() + " congruences";
  }

  /** Lets another run have the file. */
  @Override
  public void close() {
    file.close();
  }
}
