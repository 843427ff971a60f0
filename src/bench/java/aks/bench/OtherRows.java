package aks.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aks.bench.Row.Table;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rows that time start-up and the methods other than AKS. */
final class OtherRows {
  private static final int TEN_MILLION = 10_000_000;
  private static final int PRIMES_BELOW_TEN_MILLION = 664_579;
  private static final String PRIMES_BELOW_1E10 = "455052511\n";

  private OtherRows() {}

  static Row startup() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Trial empty = Trial.printing("", java, "-cp", "../classes", Empty.class.getName());
    return new Row(
            "startup",
            Table.STARTUP,
            "`aks 561`",
            Contender.aks(Trial.printing("561: COMPOSITE\n", "aks", "561")),
            new Contender("an empty Java program", 1, empty))
        .atMostTimesSlower(2.2);
  }

  static List<Row> special() {
    Trial wholeRun = stopwatch -> Trials.loopOf(stopwatch, "PRIME", "lucas_lehmer_gmp", "86243");
    Trial sample =
        stopwatch -> Trials.loopOf(stopwatch, "SAMPLE", "lucas_lehmer_gmp", "216091", "20000");
    Contender scaled =
        new Contender("C on GMP", 1, Trials.scaled(sample, (216091 - 2) / 20000.0))
            .scaledFrom("20000 squarings");
    Trial primesieve =
        Trial.printing(PRIMES_BELOW_1E10, "primesieve", "1e10", "-q", "-t" + Contender.CORES);
    return List.of(
        lucasLehmer(86243, new Contender("C on GMP", 1, wholeRun)).timesFaster(1),
        lucasLehmer(216091, scaled).timesFaster(1.5),
        new Row(
                "sieve",
                Table.SPECIAL,
                "`sieve 1e10 --count`",
                Contender.aks(Trial.printing(PRIMES_BELOW_1E10, "aks", "sieve", "1e10", "--count")),
                new Contender("primesieve", Contender.CORES, primesieve))
            .atMostTimesSlower(5)
            .withinMegabytes(128));
  }

  static List<Row> proofs() {
    Supplier<List<BigInteger>> ten = () -> Inputs.randomPrimes(10, 996);
    Supplier<List<BigInteger>> large = () -> Inputs.randomPrimes(1, 2048);
    return List.of(
        new Row(
                "ecpp-300",
                Table.PROOFS,
                "`--fast` on ten random 300-digit primes",
                Contender.aks(Trials.proveAll("--fast", ten)),
                pari(ten),
                new Contender(
                    "Math::Prime::Util::GMP", 1, Trials.perl("is_provable_prime", 2, ten)))
            .atMostTimesSlower(2.5),
        new Row(
                "ecpp-2048",
                Table.PROOFS,
                "`--fast` on a random 2048-bit prime",
                Contender.aks(Trials.proveAll("--fast", large)),
                pari(large))
            .atMostTimesSlower(3)
            .withinMegabytes(1024),
        new Row(
                "fast-random",
                Table.PROOFS,
                "`--fast` on a file of ten million random 64-bit numbers",
                Contender.aks(OtherRows::aksOnWords),
                new Contender("a Perl loop over Math::Prime::Util", 1, OtherRows::perlOnWords))
            .timesFaster(1.5),
        new Row(
                "fast-stream",
                Table.PROOFS,
                "`seq 1 10000000 \\| aks --fast`",
                Contender.aks(Trials.countUpTo(TEN_MILLION, "--fast")),
                new Contender("factor", 1, OtherRows::factor))
            .timesFaster(1));
  }

  private static Row lucasLehmer(int p, Contender peer) {
    String n = "2^" + p + "-1";
    return new Row(
        "lucas-lehmer-" + p,
        Table.SPECIAL,
        "`-m lucas-lehmer " + n + "`",
        Contender.aks(Trials.prove("-m lucas-lehmer", n)),
        peer);
  }

  private static Contender pari(Supplier<List<BigInteger>> primes) {
    Trial trial =
        stopwatch -> {
          List<BigInteger> numbers = primes.get();
          String script = "foreach(" + numbers + ", n, print(n, \" \", primecert(n) != 0))\n";
          Files.writeString(stopwatch.file("primecert.gp"), script);
          String gp = "gp -q -f -s 256M -D threadsize=128M -D nbthreads=" + Contender.CORES;
          return stopwatch.timeExpecting(
              Inputs.lines(numbers, " 1"), "sh", "-c", gp + " < primecert.gp");
        };
    return new Contender("PARI/GP primecert", Contender.CORES, trial);
  }

  /** Every line must be the one that Math::Prime::Util gives. */
  private static Timing aksOnWords(Stopwatch stopwatch) throws IOException, InterruptedException {
    Path verdicts = stopwatch.file("words.verdicts");
    if (!Files.exists(verdicts)) {
      Stopwatch unofficial = new Stopwatch(verdicts.resolveSibling("."));
      perlOnWords(unofficial);
      Files.move(unofficial.output(), verdicts);
    }
    Timing timing = stopwatch.time("aks", "--fast", "-f", "words");
    stopwatch.requireOutput(Files.mismatch(stopwatch.output(), verdicts) < 0);
    return timing;
  }

  private static Timing perlOnWords(Stopwatch stopwatch) throws IOException, InterruptedException {
    if (!Files.exists(stopwatch.file("words"))) {
      Inputs.writeRandomWords(stopwatch.file("words"), TEN_MILLION);
    }
    String loop = "print $_, is_prime($_) ? ': PRIME' : ': COMPOSITE'";
    Timing timing = stopwatch.time("perl", "-MMath::Prime::Util=is_prime", "-lne", loop, "words");
    stopwatch.requireOutput(countLines(stopwatch, line -> true) == TEN_MILLION);
    return timing;
  }

  private static Timing factor(Stopwatch stopwatch) throws IOException, InterruptedException {
    Timing timing = stopwatch.time("sh", "-c", "seq 1 " + TEN_MILLION + " | factor");
    Predicate<String> oneFactor =
        line -> line.contains(" ") && line.indexOf(' ') == line.lastIndexOf(' ');
    stopwatch.requireOutput(countLines(stopwatch, oneFactor) == PRIMES_BELOW_TEN_MILLION);
    return timing;
  }

  private static long countLines(Stopwatch stopwatch, Predicate<String> kind) throws IOException {
    try (Stream<String> lines = Files.lines(stopwatch.output(), ISO_8859_1)) {
      return lines.filter(kind).count();
    }
  }
}
