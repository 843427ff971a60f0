package aks.cli;

import aks.math.WordPrimes;
import aks.model.Verdict;
import java.util.Arrays;

/**
 * Answers plain numbers below 2^64 as the method {@code fast} does, by the same exact test, but in
 * bulk: at that size the objects of a verdict cost more than finding it.
 */
final class WordAnswers {
  private static final int MOST_DIGITS = 20;
  private static final int GROUP = 10_000;
  private static final int GROUP_DIGITS = 4;
  private static final long[] POWERS_OF_TEN = powersOfTen();

  /** The four digits of each group, the last in the low byte. */
  private final int[] groups = new int[GROUP];

  private final byte[] prime;
  private final byte[] composite;
  private final byte[] neither;
  private final boolean quiet;

  WordAnswers(Answers answers, boolean quiet) {
    this.prime = answers.ending(Verdict.Kind.PRIME);
    this.composite = answers.ending(Verdict.Kind.COMPOSITE);
    this.neither = answers.ending(Verdict.Kind.NEITHER);
    this.quiet = quiet;
    for (int i = 0; i < GROUP; i++) {
      groups[i] =
          0x30303030 | (i / 1000) << 24 | (i / 100 % 10) << 16 | (i / 10 % 10) << 8 | i % 10;
    }
  }

  Answer of(long[] words) {
    int longestEnding = Math.max(prime.length, composite.length);
    byte[] lines = new byte[words.length * (MOST_DIGITS + longestEnding)];
    boolean[] isPrime = new boolean[words.length];
    WordPrimes.testAll(words, words.length, isPrime);
    int length = 0;
    boolean allPrime = true;
    for (int i = 0; i < words.length; i++) {
      allPrime &= isPrime[i];
      byte[] ending = isPrime[i] ? prime : words[i] >>> 1 == 0 ? neither : composite;
      length = writeLine(words[i], ending, lines, length);
    }
    ExitStatus status = quiet && !allPrime ? ExitStatus.NEGATIVE : ExitStatus.OK;
    return new Answer(Arrays.copyOf(lines, length), null, status);
  }

  /** Returns where the line ends. An empty ending stands for no line. */
  private int writeLine(long word, byte[] ending, byte[] lines, int start) {
    if (ending.length == 0) {
      return start;
    }
    int end = start + digitCount(word);
    int at = end;
    long rest = word;
    for (; at - start >= GROUP_DIGITS; at -= GROUP_DIGITS) {
      long quotient = (rest >>> 1) / (GROUP / 2); // an unsigned division
      int digits = groups[(int) (rest - quotient * GROUP)];
      lines[at - 4] = (byte) (digits >> 24);
      lines[at - 3] = (byte) (digits >> 16);
      lines[at - 2] = (byte) (digits >> 8);
      lines[at - 1] = (byte) digits;
      rest = quotient;
    }
    for (int digits = groups[(int) rest]; at > start; digits >>= Byte.SIZE) {
      lines[--at] = (byte) digits;
    }
    System.arraycopy(ending, 0, lines, end, ending.length);
    return end + ending.length;
  }

  private static int digitCount(long word) {
    // 1233 / 4096 is just below log10(2), so the count is this or one more. 0 counts as 1 does.
    int least = ((Long.SIZE - Long.numberOfLeadingZeros(word | 1)) * 1233) >>> 12;
    return Long.compareUnsigned(word | 1, POWERS_OF_TEN[least]) < 0 ? least : least + 1;
  }

  private static long[] powersOfTen() {
    long[] powers = new long[MOST_DIGITS];
    powers[0] = 1;
    for (int i = 1; i < MOST_DIGITS; i++) {
      powers[i] = 10 * powers[i - 1]; // 10^19 fits as an unsigned word
    }
    return powers;
  }
}
