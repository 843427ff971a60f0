package aks.input;

import aks.math.Decimals;
import aks.math.Words;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A window on a stream of characters, which counts lines. Only looking at one can block. */
final class Text {
  /** How far ahead callers may look, give or take a few characters. It bounds the memory. */
  static final int LOOKAHEAD = 1 << 20;

  /** The length of 2^64. */
  private static final int WORD_DIGITS = 20;

  private static final int MOST_PLAIN_DIGITS = 1000;

  private final @Nullable Decoder decoder;
  private char[] chars;
  private int at;
  private int limit;
  private long discarded;
  private long line = 1;
  private long afterCarriageReturn = -1;

  /** The plain number that was scanned last, modulo 2^64. */
  private long lowWord;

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
    skipTo("");
  }

  /** Passes everything up to a line end or one of the stops. {@code indexOf} is vectorized. */
  void skipTo(String stops) throws IOException {
    String allStops = "\n\r" + stops;
    for (int step = 64; raw(0) != Symbols.END; step = Math.min(2 * step, Decoder.MOST_CHARS)) {
      String piece = slice(0, Math.min(step, limit - at));
      int length = piece.length();
      for (int i = 0; i < allStops.length(); i++) {
        int found = piece.indexOf(allStops.charAt(i));
        length = found < 0 ? length : Math.min(length, found);
      }
      at += length;
      if (length < piece.length()) {
        return;
      }
    }
  }

  /** Counts the characters ahead that can end no token or cell, as far as they have been read. */
  int inertAhead() {
    int end = at;
    while (end < limit && Symbols.isInert(chars[end])) {
      end++;
    }
    return end - at;
  }

  /** Takes a plain number with the character that ends it, or takes nothing and returns null. */
  Item.@Nullable Value takePlainNumber() {
    int length = scanPlainNumber(MOST_PLAIN_DIGITS);
    if (length == 0) {
      return null;
    }
    String label = slice(0, length);
    BigInteger value = fitsWord(length) ? Words.toBigInteger(lowWord) : Decimals.parse(label);
    at += length;
    take();
    return new Item.Value(value, label, true);
  }

  /** Takes plain numbers below 2^64, each with the white space that ends it, and counts them. */
  int takeWords(long[] into) {
    int count = 0;
    while (count < into.length && at < limit) {
      if (chars[at] != '\n') {
        int length = scanPlainNumber(WORD_DIGITS);
        if (length == 0 || !fitsWord(length)) {
          break;
        }
        into[count++] = lowWord;
        at += length;
      }
      take();
    }
    return count;
  }

  /**
   * The fast path for bulk input, which never blocks. Returns the length of the decimal number
   * ahead, if a line end follows it, or it is too long for a digit group and a space and a digit
   * follow it; and else 0.
   */
  private int scanPlainNumber(int mostDigits) {
    char[] text = chars;
    int stop = Math.min(limit - 1, at + mostDigits);
    int end = at;
    long low = 0;
    for (; end < stop && Symbols.isDigit(text[end]); end++) {
      low = 10 * low + (text[end] - '0');
    }
    lowWord = low;
    if (end == at || text[at] == '0') {
      return 0;
    }
    char next = text[end];
    boolean spaced =
        next == ' ' && end - at > 3 && end + 1 < limit && Symbols.isDigit(text[end + 1]);
    return next == '\n' || next == '\r' || spaced ? end - at : 0;
  }

  /** Of the 20-digit numbers that start with 1, just those from 2^64 up wrap to below 2^63. */
  private boolean fitsWord(int length) {
    return length < WORD_DIGITS || (length == WORD_DIGITS && chars[at] == '1' && lowWord < 0);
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
