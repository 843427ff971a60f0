package aks.cli;

import aks.input.Item;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Gathers the reader's items into batches. The reader adds without a lock, and any thread may cut
 * off what has gathered, so no item waits for a reader that is blocked or busy with a huge number.
 */
final class Intake {
  private static final int BATCH_ITEMS = 512;
  private static final long BATCH_WEIGHT = 1 << 18;

  private final Consumer<Batch> sink;
  private final Item[] items = new Item[BATCH_ITEMS];
  private final AtomicInteger count = new AtomicInteger();
  private long weight;
  private int cutAt;

  Intake(Consumer<Batch> sink) {
    this.sink = sink;
  }

  /** Adds an item, on the reader's thread. Returns whether that filled a batch. */
  boolean add(Item item) {
    int index = count.getPlain();
    items[index] = item;
    count.setRelease(index + 1);
    weight += Batch.weight(item);
    if (index + 1 < BATCH_ITEMS && weight < BATCH_WEIGHT) {
      return false;
    }
    synchronized (this) {
      cut();
      cutAt = 0;
      count.set(0);
    }
    weight = 0;
    return true;
  }

  /** Passes on the items that have gathered, if any. */
  synchronized void cut() {
    int end = count.getAcquire();
    if (end > cutAt) {
      Batch batch = new Batch(Arrays.copyOfRange(items, cutAt, end));
      Arrays.fill(items, cutAt, end, null);
      cutAt = end;
      sink.accept(batch);
    }
  }
}
