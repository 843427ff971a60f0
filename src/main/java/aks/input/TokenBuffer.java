package aks.input;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects a token. Past the limit it keeps only the two ends, so that the rest can be passed over.
 * Pieces stand in for one doubling array, which would need three times the limit.
 */
final class TokenBuffer {
  private static final int PIECE = 1 << 16;

  /** How many of the last characters {@link #fromEnd} can see. */
  static final int TAIL = 8;

  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();
  private long length;

  void clear() {
    pieces.clear();
    last.setLength(0);
    length = 0;
  }

  void append(char c) {
    last.append(c);
    grew(1);
  }

  /** Moves characters that hold no line end out of the text. */
  void take(Text text, int count) {
    last.append(text.slice(isTooLong() ? Math.max(0, count - TAIL) : 0, count));
    text.skip(count);
    grew(count);
  }

  private void grew(int count) {
    length += count;
    if (last.length() > PIECE) {
      int cut = last.length() - TAIL;
      if (!isTooLong()) {
        pieces.add(last.substring(0, cut));
      }
      last.delete(0, cut);
    }
  }

  long length() {
    return length;
  }

  boolean isTooLong() {
    return length > Limits.TOKEN_CHARS;
  }

  /** Returns a folded character, counting back from 0 for the last, or {@link Symbols#END}. */
  int fromEnd(int back) {
    int index = last.length() - 1 - back;
    return index < 0 ? Symbols.END : Symbols.fold(last.charAt(index));
  }

  /** Returns the token, or just its start if it is too long. */
  String text() {
    if (pieces.isEmpty()) {
      return last.toString();
    }
    if (isTooLong()) {
      return pieces.get(0);
    }
    pieces.add(last.toString());
    String whole = String.join("", pieces);
    pieces.clear();
    last.setLength(0);
    return whole;
  }
}
