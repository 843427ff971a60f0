package aks;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import aks.model.Cancellation;
import aks.model.MethodInfo;
import aks.model.PrimalityTest;
import aks.model.Settings;
import aks.model.Shortfall;
import aks.model.Shortfall.Cause;
import aks.model.Step;
import aks.model.TraceEvent;
import aks.model.Verdict;
import aks.model.Verdict.Kind;
import aks.special.SpecialWitnesses;
import aks.testing.PlainSieve;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every method in {@link Methods} owes its callers. A new method is tested by being listed.
 */
class AllMethodsTest {
  private static final int RANGE = 1200;
  private static final Settings SEEDED = Settings.defaults().withSeed(1);

  /** For each method, one of these lies in its domain and takes it many seconds. */
  private static final List<BigInteger> HARD =
      List.of(
          BigInteger.valueOf(1_000_003),
          ONE.shiftLeft(127).subtract(ONE),
          BigInteger.TEN.pow(999).add(BigInteger.valueOf(7)),
          ONE.shiftLeft(756_839).subtract(ONE),
          ONE.shiftLeft(1 << 20).add(ONE));

  static List<String> names() {
    return Methods.names();
  }

  private static PrimalityTest method(String name) {
    return Methods.named(name).orElseThrow();
  }

  /** Fails unless the verdict fits the truth, with a witness that holds or a reason. */
  private static void assertSound(Verdict verdict, boolean isPrime) {
    if (verdict.kind() == Kind.UNDECIDED) {
      Shortfall shortfall = verdict.shortfall().orElseThrow();
      assertThat(shortfall.cause()).isEqualTo(Cause.DOMAIN);
      assertThat(shortfall.reason()).isNotBlank();
    } else if (isPrime) {
      assertThat(verdict.kind()).as("%s", verdict).isIn(Kind.PRIME, Kind.PROBABLE_PRIME);
    } else if (verdict instanceof Verdict.Composite composite) {
      assertThat(SpecialWitnesses.proves(composite)).as("%s", verdict).isTrue();
    } else {
      assertThat(verdict.kind()).as("%s", verdict).isEqualTo(Kind.PROBABLE_COMPOSITE);
    }
  }

  @Test
  void namesAreDistinctAndEachMethodDescribesItself() {
    assertThat(names()).doesNotHaveDuplicates().allMatch(name -> name.matches("[a-z0-9-]+"));
    for (PrimalityTest method : Methods.all()) {
      MethodInfo info = method.info();
      assertThat(List.of(info.title(), info.domain(), info.guarantee(), info.cost()))
          .noneMatch(String::isBlank);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void agreesWithTheSieveAndTracesTheStepThatDecides(String name) {
    PrimalityTest method = method(name);
    BitSet primes = PlainSieve.primesUpTo(RANGE);
    int answered = 0;
    for (int value = 2; value <= RANGE; value++) {
      BigInteger n = BigInteger.valueOf(value);
      List<TraceEvent> trace = new ArrayList<>();
      Verdict verdict = method.test(n, SEEDED.withTraceListener(trace::add));
      assertThat(verdict.n()).isEqualTo(n);
      assertSound(verdict, primes.get(value));
      assertThat(trace.get(0)).isEqualTo(new TraceEvent.Started(method.info()));
      if (verdict.kind() != Kind.UNDECIDED) {
        answered++;
        Step step = verdict.decision().step();
        assertThat(trace)
            .as("%s", verdict)
            .anyMatch(
                event -> event instanceof TraceEvent.Finding found && found.step().equals(step));
      }
      if (value % 7 == 3) {
        assertThat(method.test(n, SEEDED)).as("without a listener").isEqualTo(verdict);
      }
    }
    boolean isGeneral = !method.getClass().getPackageName().equals("aks.special");
    assertThat(answered).isGreaterThanOrEqualTo(isGeneral ? RANGE - 1 : 3);
  }

  @ParameterizedTest
  @MethodSource("names")
  void numbersBelowTwoAreNeither(String name) {
    for (long n : new long[] {1, 0, -1, -7, Long.MIN_VALUE}) {
      assertThat(method(name).test(BigInteger.valueOf(n)).kind()).isEqualTo(Kind.NEITHER);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aLongRunReportsProgressAndCanBeCancelled(String name) {
    Cancellation cancellation = new Cancellation();
    Settings settings =
        SEEDED
            .withCancellation(cancellation)
            .withProgressListener(
                progress -> {
                  assertThat(progress.done()).isBetween(0L, progress.total());
                  cancellation.cancel();
                });
    assertStops(name, HARD, settings, Cause.CANCELLED);
  }

  @ParameterizedTest
  @MethodSource("names")
  void aTimeLimitEndsALongRun(String name) {
    List<BigInteger> largestFirst = HARD.stream().sorted(Comparator.reverseOrder()).toList();
    assertStops(name, largestFirst, SEEDED.withTimeout(Duration.ofMillis(100)), Cause.TIME_LIMIT);
  }

  /** The limit here only tells a run that stops from one that does not. */
  private static void assertStops(
      String name, List<BigInteger> numbers, Settings settings, Cause cause) {
    PrimalityTest method = method(name);
    boolean stopped =
        assertTimeoutPreemptively(
            Duration.ofSeconds(30),
            () ->
                numbers.stream()
                    .map(n -> method.test(n, settings).shortfall().map(Shortfall::cause))
                    .anyMatch(Optional.of(cause)::equals));
    assertThat(stopped).isTrue();
  }
}
