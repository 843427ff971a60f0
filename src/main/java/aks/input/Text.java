package aks.input;

import aks.math.Decimals;
import aks.math.Words;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A window on a stream of characters, which counts lines. Only looking at one can block. */
final class Text {
  /** How far ahead callers may look, give or take a few characters. It bounds the memory. */
  static final int LOOKAHEAD = 1 << 20;

  /** 2^64. */
  private static final String WORD_LIMIT = "18446744073709551616";

  private static final int MOST_PLAIN_DIGITS = 1000;

  private final @Nullable Decoder decoder;
  private char[] chars;
  private int at;
  private int limit;
  private long discarded;
  private long line = 1;
  private long afterCarriageReturn = -1;

  Text(Decoder decoder) {
    this.decoder = decoder;
    this.chars = new char[2 * Decoder.MOST_CHARS];
  }

  Text(String whole) {
    this.decoder = null;
    this.chars = whole.toCharArray();
    this.limit = chars.length;
  }

  long line() {
    return line;
  }

  /** Returns how many characters have been passed. */
  long position() {
    return discarded + at;
  }

  /** Returns the character this far ahead as it was written, or {@link Symbols#END}. */
  int raw(int ahead) throws IOException {
    return at + ahead < limit || fill(ahead) ? chars[at + ahead] : Symbols.END;
  }

  /** Returns the character this far ahead, folded. */
  int peek(int ahead) throws IOException {
    return Symbols.fold(raw(ahead));
  }

  /** Returns characters that have been looked at. */
  String slice(int from, int to) {
    return new String(chars, at + from, to - from);
  }

  /** Passes characters that have been looked at and hold no line end. */
  void skip(int count) {
    at += count;
  }

  /** Passes one character that has been looked at. The LF of a CRLF starts no further line. */
  char take() {
    char c = chars[at++];
    if (c == '\r') {
      line++;
      afterCarriageReturn = position();
    } else if (c == '\n' && position() - 1 != afterCarriageReturn) {
      line++;
    }
    return c;
  }

  /** Passes everything up to the next line end. */
  void skipRestOfLine() throws IOException {
    while (!Symbols.endsLine(raw(0))) {
      at++;
    }
  }

  /** Counts the ASCII digits and letters ahead, as far as they have been read. */
  int alphanumericsAhead() {
    int end = at;
    while (end < limit
        && (Symbols.isDigit(chars[end]) || (char) ((chars[end] | 0x20) - 'a') < 26)) {
      end++;
    }
    return end - at;
  }

  /**
   * The fast path for bulk input. Takes a plain decimal number that is followed by a line end, or
   * that is too long for a digit group and followed by a space and a digit. Returns null, having
   * taken nothing, for anything else.
   */
  Item.@Nullable Value takePlainNumber() {
    char[] text = chars;
    int start = at;
    int stop = Math.min(limit - 1, start + MOST_PLAIN_DIGITS);
    int end = start;
    long low = 0; // the value modulo 2^64
    for (; end < stop && Symbols.isDigit(text[end]); end++) {
      low = 10 * low + (text[end] - '0');
    }
    int length = end - start;
    if (length == 0 || text[start] == '0') {
      return null;
    }
    char next = text[end];
    boolean spaced = next == ' ' && length > 3 && end + 1 < limit && Symbols.isDigit(text[end + 1]);
    if (next != '\n' && next != '\r' && !spaced) {
      return null;
    }
    at = end;
    String label = new String(text, start, length);
    boolean fits =
        length < WORD_LIMIT.length()
            || (length == WORD_LIMIT.length() && label.compareTo(WORD_LIMIT) < 0);
    return new Item.Value(fits ? Words.toBigInteger(low) : Decimals.parse(label), label, true);
  }

  private boolean fill(int ahead) throws IOException {
    while (decoder != null && at + ahead >= limit) {
      if (chars.length - limit < Decoder.MOST_CHARS) {
        makeRoom();
      }
      int count = decoder.read(chars, limit);
      if (count == 0) {
        break;
      }
      limit += count;
    }
    return at + ahead < limit;
  }

  /** Leaves at least half of the buffer free, so that copying stays linear overall. */
  private void makeRoom() {
    System.arraycopy(chars, at, chars, 0, limit - at);
    discarded += at;
    limit -= at;
    at = 0;
    if (limit > chars.length / 2) {
      chars = Arrays.copyOf(chars, 2 * chars.length);
    }
  }
}
