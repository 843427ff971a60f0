package aks.bench;

import aks.bench.Row.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The rows that time the variants of AKS, for the tables and for the plot. */
final class AksRows {
  private static final String MPU = "Math::Prime::Util::GMP";

  private AksRows() {}

  static List<Row> published() {
    return List.of(
        published("aks-13", Inputs.firstPrimeAfterTenTo(12)).timesFaster(5),
        published("aks-16", Inputs.firstPrimeAfterTenTo(15)).timesFaster(8),
        published("aks-20", new BigInteger("18446744073709551557"))
            .timesFaster(15)
            .withinMegabytes(512),
        new Row(
                "aks-stream",
                Table.AKS,
                "`seq 1 100000 \\| aks`",
                Contender.aks(Trials.countUpTo(100_000, "")),
                Contender.aksOnOneThread(Trials.countUpTo(100_000, "-j 1")),
                Flint.onPrimesUpTo(100_000))
            .timesFaster(8));
  }

  static List<Row> bernstein() {
    BigInteger largest = Inputs.firstPrimeAfterTenTo(99);
    return List.of(
        bernstein(39).timesFaster(20),
        bernstein(49).timesFaster(25),
        bernsteinStream(1000, 40).timesFaster(25),
        new Row("bernstein-100", Table.BERNSTEIN, describe(99), variant(Curve.BERNSTEIN, largest))
            .withinMegabytes(2048));
  }

  /** Returns the points of the plot that no table supplies. */
  static List<Row> scaling() {
    List<Row> rows = new ArrayList<>();
    for (int digits : List.of(5, 7, 9, 11, 18)) {
      BigInteger n = Inputs.firstPrimeAfterTenTo(digits - 1);
      rows.add(point("aks", digits, variant(Curve.AKS, n), Flint.onPrime(n)));
    }
    for (int digits : List.of(5, 7, 9, 11, 13)) {
      BigInteger n = Inputs.firstPrimeAfterTenTo(digits - 1);
      rows.add(point("2003", digits, variant(Curve.AKS_2003, n)));
    }
    for (int digits : List.of(15, 20, 25, 30)) {
      BigInteger n = Inputs.firstPrimeAfterTenTo(digits - 1);
      rows.add(point("bernstein", digits, variant(Curve.BERNSTEIN, n), mpu(n)));
    }
    for (int digits : List.of(60, 75)) {
      BigInteger n = Inputs.firstPrimeAfterTenTo(digits - 1);
      rows.add(point("bernstein", digits, variant(Curve.BERNSTEIN, n)));
    }
    return rows;
  }

  private static Row published(String id, BigInteger n) {
    return new Row(
        id,
        Table.AKS,
        "`-m aks " + n + "`",
        variant(Curve.AKS, n),
        Contender.aksOnOneThread(Trials.prove("-j 1 -m aks", n)),
        Flint.onPrime(n));
  }

  private static Row bernstein(int exponent) {
    BigInteger n = Inputs.firstPrimeAfterTenTo(exponent);
    return new Row(
        "bernstein-" + (exponent + 1),
        Table.BERNSTEIN,
        describe(exponent),
        variant(Curve.BERNSTEIN, n),
        Contender.aksOnOneThread(Trials.prove("-j 1 -m aks-bernstein", n)),
        mpu(n));
  }

  private static Row bernsteinStream(int count, int sample) {
    Trial peer = Trials.perl("is_aks_prime", 1, () -> Inputs.randomPrimes(sample, 64));
    return new Row(
        "bernstein-stream",
        Table.BERNSTEIN,
        count + " random 64-bit primes on standard input",
        Contender.aks(Trials.proveAll("-m aks-bernstein", () -> Inputs.randomPrimes(count, 64))),
        Contender.aksOnOneThread(
            Trials.proveAll("-j 1 -m aks-bernstein", () -> Inputs.randomPrimes(count, 64))),
        new Contender(MPU, 1, Trials.scaled(peer, (double) count / sample))
            .scaledFrom(sample + " primes"));
  }

  private static Row point(String name, int digits, Contender... contenders) {
    return new Row("plot-" + name + "-" + digits, Table.SCALING, describe(digits - 1), contenders);
  }

  private static Contender variant(Curve curve, BigInteger n) {
    return Contender.aks(Trials.prove("-m " + curve.label, n)).plotted(curve, n);
  }

  private static Contender mpu(BigInteger n) {
    return new Contender(MPU, 1, Trials.perl("is_aks_prime", 1, () -> List.of(n)))
        .plotted(Curve.MPU, n);
  }

  private static String describe(int exponent) {
    BigInteger offset =
        Inputs.firstPrimeAfterTenTo(exponent).subtract(BigInteger.TEN.pow(exponent));
    return "10^" + exponent + " + " + offset;
  }
}
