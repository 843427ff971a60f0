package aks.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of a stream one at a time, in bounded memory. Once a line is complete, its
 * numbers are returned without waiting for further bytes. Not for use by several threads.
 */
public final class NumberReader {
  private final Text text;
  private final Report report;
  private final Layout layout;
  private boolean finished;

  /**
   * Creates a reader, which never closes the stream.
   *
   * @param name what messages call the stream
   * @param column the name or the index, from 1, of the one column to read; null for all numbers
   * @param beforeWait runs before each read that may block, so that the caller can flush answers
   */
  public NumberReader(
      InputStream in, String name, @Nullable String column, Commas commas, Runnable beforeWait) {
    text = new Text(new Decoder(in, beforeWait));
    report = new Report(name);
    layout =
        column == null
            ? new ListLayout(text, report, commas)
            : new ColumnLayout(text, report, commas, column);
  }

  /** Returns the next item, or null at the end. Messages start with the name and the line. */
  public @Nullable Item next() throws IOException {
    while (true) {
      Item item = report.poll();
      if (item != null || finished) {
        return item;
      }
      long line = text.line();
      Item plain = layout.isBetweenNumbers() ? text.takePlainNumber() : null;
      if (plain != null) {
        report.at(line);
        return plain;
      }
      if (!layout.advance()) {
        finished = true;
        report.finish();
      }
    }
  }

  /**
   * Takes the next items in bulk, for as long as they are plain numbers below 2^64 that have been
   * read already. It never blocks, and does not move {@link #line}.
   *
   * @return how many unsigned values it stored; 0 if the next item needs {@link #next}
   */
  public int nextWords(long[] into) {
    return report.isEmpty() && !finished && layout.isBetweenNumbers() ? text.takeWords(into) : 0;
  }

  /** Returns the line, from 1, of the last number that was returned. */
  public long line() {
    return report.line();
  }
}
