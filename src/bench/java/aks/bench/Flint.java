package aks.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The peer aks_flint.c. It does step 5 only, so it takes r and a_max from {@code aks plan}. */
final class Flint {
  private static final String NAME = "C on FLINT";
  private static final int CONGRUENCES = 40;
  private static final int PRIME_STRIDE = 50;

  private record Plan(BigInteger n, long r, long congruences) {}

  private Flint() {}

  /** Returns the peer on one prime. */
  static Contender onPrime(BigInteger n) {
    Trial trial =
        stopwatch -> {
          Plan plan = plans(stopwatch, List.of(n)).get(0);
          Timing sample = run(stopwatch, plan, CONGRUENCES);
          return sample.withSeconds(sample.seconds() * plan.congruences() / CONGRUENCES);
        };
    return new Contender(NAME, 1, trial)
        .scaledFrom(CONGRUENCES + " congruences")
        .plotted(Curve.FLINT, n);
  }

  /** Returns the peer on the primes up to a limit. It is charged nothing for the composites. */
  static Contender onPrimesUpTo(int limit) {
    Trial trial =
        stopwatch -> {
          Timing total = new Timing(0, 0);
          for (Plan plan : plans(stopwatch, sampleOfPrimes(limit))) {
            Timing one = run(stopwatch, plan, plan.congruences());
            total = one.withSeconds(total.seconds() + one.seconds() * PRIME_STRIDE);
          }
          return total;
        };
    return new Contender(NAME, 1, trial).scaledFrom("every " + PRIME_STRIDE + "th prime");
  }

  private static List<BigInteger> sampleOfPrimes(int limit) {
    boolean[] composite = Inputs.composites(limit);
    List<BigInteger> sample = new ArrayList<>();
    for (int n = 2, count = 0; n <= limit; n++) {
      if (!composite[n] && ++count % PRIME_STRIDE == 0) {
        sample.add(BigInteger.valueOf(n));
      }
    }
    return sample;
  }

  private static Timing run(Stopwatch stopwatch, Plan plan, long congruences)
      throws IOException, InterruptedException {
    String command = "aks_flint " + plan.n() + " " + plan.r() + " " + congruences;
    return Trials.loopOf(stopwatch, "HOLDS", command.split(" "));
  }

  private static List<Plan> plans(Stopwatch stopwatch, List<BigInteger> primes)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("aks", "plan", "--json", "-m", "aks"));
    primes.forEach(n -> command.add(n.toString()));
    stopwatch.time(command.toArray(String[]::new));
    List<Plan> plans = new ArrayList<>();
    for (String json : Files.readAllLines(stopwatch.output())) {
      plans.add(
          new Plan(
              field(json, "n"), field(json, "r").longValue(), field(json, "a_max").longValue()));
    }
    stopwatch.requireOutput(plans.size() == primes.size());
    return plans;
  }

  private static BigInteger field(String json, String key) throws IOException {
    Matcher matcher = Pattern.compile("\"" + key + "\":\"?(\\d+)").matcher(json);
    if (!matcher.find()) {
      throw new IOException("no " + key + " in the plan " + json);
    }
    return new BigInteger(matcher.group(1));
  }
}
