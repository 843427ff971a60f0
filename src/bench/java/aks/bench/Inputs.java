package aks.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The numbers of the benchmark. They are the same in every run, and owe nothing to aks. */
final class Inputs {
  private static final long SEED = 2002;

  private Inputs() {}

  static BigInteger firstPrimeAfterTenTo(int exponent) {
    return BigInteger.TEN.pow(exponent).nextProbablePrime();
  }

  static List<BigInteger> randomPrimes(int count, int bits) {
    Random random = new Random(SEED);
    return Stream.generate(() -> new BigInteger(bits, random).setBit(bits - 1).nextProbablePrime())
        .limit(count)
        .toList();
  }

  /** Writes random 64-bit numbers, one a line. */
  static void writeRandomWords(Path file, int count) throws IOException {
    Random random = new Random(SEED);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < count; i++) {
        out.write(Long.toUnsignedString(random.nextLong()) + "\n");
      }
    }
  }

  /** Returns a line for each number: the number, then the suffix. */
  static String lines(List<BigInteger> numbers, String suffix) {
    return numbers.stream().map(n -> n + suffix + "\n").collect(Collectors.joining());
  }

  /** Returns which numbers from 2 to the limit are composite. */
  static boolean[] composites(int limit) {
    boolean[] composite = new boolean[limit + 1];
    for (int p = 2; p * p <= limit; p++) {
      for (int multiple = p * p; !composite[p] && multiple <= limit; multiple += p) {
        composite[multiple] = true;
      }
    }
    return composite;
  }

  /** Returns what aks must print for the numbers from 1 to the limit. */
  static String verdictsUpTo(int limit) {
    boolean[] composite = composites(limit);
    StringBuilder text = new StringBuilder("1: NEITHER\n");
    for (int n = 2; n <= limit; n++) {
      text.append(n).append(composite[n] ? ": COMPOSITE\n" : ": PRIME\n");
    }
    return text.toString();
  }
}
