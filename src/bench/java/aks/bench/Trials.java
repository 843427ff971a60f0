package aks.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;

/** The kinds of trial that several rows share. */
final class Trials {
  private Trials() {}

  /** Returns the trial of aks, with these options, on one prime. */
  static Trial prove(String options, Object prime) {
    return Trial.printing(prime + ": PRIME\n", ("aks " + options + " " + prime).split(" "));
  }

  /** Returns the trial of aks, with these options, on primes that come on standard input. */
  static Trial proveAll(String options, Supplier<List<BigInteger>> primes) {
    return stopwatch -> {
      List<BigInteger> numbers = primes.get();
      Files.writeString(stopwatch.file("primes"), Inputs.lines(numbers, ""));
      return stopwatch.timeExpecting(
          Inputs.lines(numbers, ": PRIME"), "sh", "-c", "aks " + options + " < primes");
    };
  }

  /** Returns the trial of {@code seq 1 LIMIT | aks OPTIONS}. */
  static Trial countUpTo(int limit, String options) {
    return stopwatch ->
        stopwatch.timeExpecting(
            Inputs.verdictsUpTo(limit), "sh", "-c", "seq 1 " + limit + " | aks " + options);
  }

  /**
   * Returns the trial of a function of Math::Prime::Util::GMP that gives this answer for primes.
   */
  static Trial perl(String function, int answer, Supplier<List<BigInteger>> primes) {
    return stopwatch -> {
      List<BigInteger> numbers = primes.get();
      Files.writeString(stopwatch.file("primes"), Inputs.lines(numbers, ""));
      return stopwatch.timeExpecting(
          Inputs.lines(numbers, " " + answer),
          "perl",
          "-MMath::Prime::Util::GMP=" + function,
          "-lne",
          "print qq($_ ), " + function + "($_)",
          "primes");
    };
  }

  /**
   * Runs one of the peers in C, which must report this outcome. The time is that of its loop alone,
   * so that scaling does not multiply its start-up.
   */
  static Timing loopOf(Stopwatch stopwatch, String outcome, String... command)
      throws IOException, InterruptedException {
    Timing timing = stopwatch.time(command);
    String output = Files.readString(stopwatch.output());
    stopwatch.requireOutput(output.startsWith(outcome + " "));
    return timing.withSeconds(Double.parseDouble(output.substring(outcome.length()).strip()));
  }

  /** Returns a trial whose time is that of the sample, multiplied. */
  static Trial scaled(Trial sample, double factor) {
    return stopwatch -> {
      Timing timing = sample.run(stopwatch);
      return timing.withSeconds(timing.seconds() * factor);
    };
  }
}
