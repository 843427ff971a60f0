package aks.proof;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import aks.certificate.ProofStep;
import aks.model.Settings;
import aks.model.Shortfall;
import aks.model.Shortfall.Cause;
import aks.model.Verdict;
import aks.testing.Traces;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrattTest {
  @Test
  void writesOneLucasStepForEachPrimeAboveThree() {
    assertThat(Certificates.of(new Pratt(), BigInteger.valueOf(9439)).steps())
        .containsExactly(
            lucas(9439, 22, 2, 3, 11, 13), lucas(13, 2, 2, 3), lucas(11, 2, 2, 5), lucas(5, 2, 2));
  }

  @Test
  void provesRandomPrimesWithLucasStepsAlone() {
    Random random = new Random(1975);
    for (int bits = 3; bits <= 130; bits++) {
      List<ProofStep> steps =
          Certificates.of(new Pratt(), BigInteger.probablePrime(bits, random)).steps();

      assertThat(steps).hasOnlyElementsOfType(ProofStep.Lucas.class).doesNotHaveDuplicates();
      assertThat(steps.stream().map(ProofStep::n))
          .containsAll(
              steps.stream()
                  .flatMap(step -> step.premises().stream())
                  .filter(q -> q.bitLength() > 2)
                  .toList());
    }
  }

  @Test
  void tracesTheMethodsOfFactoring() {
    BigInteger n = ONE.shiftLeft(255).subtract(BigInteger.valueOf(19));

    assertThat(Traces.of(new Pratt(), n, Settings.defaults()))
        .anyMatch(line -> line.startsWith("Pollard-Brent gives"))
        .anyMatch(line -> line.startsWith("ECM gives"))
        .last()
        .asString()
        .startsWith("accepted a certificate");
  }

  @Test
  void isUndecidedWhereTheEffortRunsOut() {
    Random random = new Random(4);
    BigInteger hard =
        BigInteger.probablePrime(120, random).multiply(BigInteger.probablePrime(120, random));
    BigInteger n = hard.shiftLeft(1).add(ONE);
    while (!n.isProbablePrime(40)) {
      n = n.add(hard.shiftLeft(1));
    }

    Proof proof = new Pratt().certify(n, Settings.defaults().withRounds(3));

    assertThat(proof.verdict().kind()).isEqualTo(Verdict.Kind.UNDECIDED);
    assertThat(proof.verdict().shortfall().orElseThrow().reason())
        .contains(hard.bitLength() + "-bit", "curves tried: 3", "ecpp");
    assertThat(proof.verdict().shortfall().map(Shortfall::cause)).contains(Cause.INCOMPLETE);
    assertThat(proof.certificate()).isEmpty();
  }

  private static ProofStep lucas(long n, long a, long... primes) {
    return new ProofStep.Lucas(
        BigInteger.valueOf(n),
        Arrays.stream(primes).mapToObj(BigInteger::valueOf).toList(),
        BigInteger.valueOf(a));
  }
}
