package aks.sieve;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes ascending unsigned words in decimal, one a line. Neighbours share all but their last four
 * digits, so a line is two stores for those that are shared and one from a table.
 */
final class DecimalLines {
  private static final int ENDINGS = 10_000;
  private static final int ENDING_BYTES = 5;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Stores for one line touch at most so many bytes. */
  private static final int LINE_ROOM = 3 * Long.BYTES;

  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES + LINE_ROOM);

  /** Four digits and a line feed in the top five bytes; 0 until first needed. */
  private final long[] endings = new long[ENDINGS];

  private int filled;

  /** The multiple of 10000 whose leading digits the next three fields hold. */
  private long round;

  private long leadingDigits;
  private long furtherDigits;
  private int leadingLength;

  DecimalLines(OutputStream out) {
    this.out = out;
  }

  /** Writes base + distance for the first so many distances. */
  void write(long base, int[] distances, int count) {
    for (int i = 0; i < count; i++) {
      long value = base + distances[i];
      if (Long.compareUnsigned(value - round, ENDINGS) >= 0) {
        setLeadingDigits(Long.divideUnsigned(value, ENDINGS));
      }
      long ending = ending((int) (value - round));
      if (leadingLength == 0) {
        int zeros = value < 10 ? 3 : value < 100 ? 2 : value < 1000 ? 1 : 0;
        buffer.putLong(filled, ending << (Byte.SIZE * zeros));
        filled += ENDING_BYTES - zeros;
      } else {
        buffer.putLong(filled, leadingDigits).putLong(filled + Long.BYTES, furtherDigits);
        buffer.putLong(filled + leadingLength, ending);
        filled += leadingLength + ENDING_BYTES;
      }
      if (filled >= BUFFER_BYTES) {
        flush();
      }
    }
  }

  /** Sends what has been written. */
  void flush() {
    try {
      out.write(buffer.array(), 0, filled);
      out.flush();
      filled = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void setLeadingDigits(long leading) {
    byte[] digits = Long.toString(leading).getBytes(StandardCharsets.US_ASCII);
    ByteBuffer padded = ByteBuffer.wrap(Arrays.copyOf(digits, 2 * Long.BYTES));
    round = leading * ENDINGS;
    leadingDigits = padded.getLong();
    furtherDigits = padded.getLong();
    leadingLength = digits.length;
  }

  private long ending(int value) {
    if (endings[value] == 0) {
      long text = 0;
      for (int unit = ENDINGS / 10; unit > 0; unit /= 10) {
        text = text << Byte.SIZE | ('0' + value / unit % 10);
      }
      endings[value] = (text << Byte.SIZE | '\n') << (Long.SIZE - Byte.SIZE * ENDING_BYTES);
    }
    return endings[value];
  }
}
