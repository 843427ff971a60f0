package aks.input;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Queues the items of one stream, gives messages their place, and stems a flood of them. */
final class Report {
  private static final int MOST_PROBLEMS = 20;
  private static final int MOST_BINARY_PROBLEMS = 3;

  /** A token's first characters are enough to tell binary data. */
  private static final int SAMPLE = 64;

  private final String name;
  private final ArrayDeque<Item> items = new ArrayDeque<>();
  private int shown;
  private int shownBinary;
  private long hidden;
  private long line = 1;
  private boolean anyNumber;

  Report(String name) {
    this.name = name;
  }

  /** Sets the line that the next items belong to. */
  void at(long line) {
    this.line = line;
  }

  long line() {
    return line;
  }

  boolean anyNumber() {
    return anyNumber;
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  @Nullable Item poll() {
    return items.poll();
  }

  /** Adds the number that the token spells, or the problem with it. */
  void read(String token) {
    try {
      items.add(Token.read(token));
      anyNumber = true;
    } catch (BadNumber bad) {
      refuse(token, bad);
    }
  }

  void refuse(String token, String reason) {
    refuse(token, new BadNumber(reason));
  }

  private void refuse(String token, BadNumber bad) {
    if (shown == MOST_PROBLEMS || shownBinary == MOST_BINARY_PROBLEMS) {
      hidden++;
      return;
    }
    shown++;
    shownBinary += looksBinary(token) ? 1 : 0;
    problem(bad.about(token));
  }

  /** Adds a problem of the whole stream, which is always shown. */
  void problem(String message) {
    items.add(new Item.Problem(place(line) + message));
  }

  void note(long noteLine, String message) {
    items.add(new Item.Note(place(noteLine) + message));
  }

  /** Adds the count of the problems that were not shown. */
  void finish() {
    if (hidden > 0) {
      String count = hidden + (hidden == 1 ? " more error is" : " more errors are") + " not shown";
      String cause = shownBinary == MOST_BINARY_PROBLEMS ? "; this looks like a binary file" : "";
      items.add(new Item.Problem(Excerpts.escape(name) + ": " + count + cause));
    }
  }

  private String place(long number) {
    return Excerpts.escape(name) + ":" + number + ": ";
  }

  private static boolean looksBinary(String token) {
    for (int i = 0; i < Math.min(token.length(), SAMPLE); i++) {
      char c = token.charAt(i);
      if (Symbols.isRawByte(c) || (c < ' ' && !Character.isWhitespace(c))) {
        return true;
      }
    }
    return false;
  }
}
