package aks.cli;

import aks.input.Item;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive items of the input and their answers. Items are claimed one at a time, so several
 * lanes can share a batch, and an answer can be printed before the rest are known.
 */
final class Batch {
  private final Item[] items;
  private final long weight;
  private final AtomicReferenceArray<@Nullable Answer> answers;
  private final AtomicInteger claimed = new AtomicInteger();
  private int printed;

  Batch(Item[] items) {
    this.items = items;
    this.answers = new AtomicReferenceArray<>(items.length);
    long sum = 0;
    for (Item item : items) {
      sum += weight(item);
    }
    this.weight = sum;
  }

  /** Returns about the most bytes that an item and its answer take, with a few numbers in JSON. */
  static long weight(Item item) {
    return item instanceof Item.Value number
        ? 256L + 2L * number.value().bitLength() + 4L * number.label().length()
        : 1024;
  }

  int size() {
    return items.length;
  }

  long weight() {
    return weight;
  }

  boolean isUntouched() {
    return claimed.get() == 0;
  }

  boolean hasUnclaimed() {
    return claimed.get() < items.length;
  }

  /** Returns the index of an item that is now the caller's to answer, or -1 if none is left. */
  int claim() {
    int index = claimed.getAndIncrement();
    return index < items.length ? index : -1;
  }

  Item item(int index) {
    return items[index];
  }

  void answer(int index, Answer answer) {
    answers.setRelease(index, answer);
  }

  /** Prints the answers that are next in order, and returns how many. One thread at a time. */
  int printReady(Invocation invocation) {
    int before = printed;
    for (; printed < items.length; printed++) {
      Answer answer = answers.getAcquire(printed);
      if (answer == null) {
        break;
      }
      answer.printTo(invocation);
    }
    return printed - before;
  }

  boolean isPrinted() {
    return printed == items.length;
  }
}
