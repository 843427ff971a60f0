package aks.core;

import static org.assertj.core.api.Assertions.assertThat;

import aks.model.Fact;
import aks.model.Verdict;
import aks.model.Witness;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class AksStagesTest {
  @Test
  void aCongruenceExposes74513() {
    Verdict.Composite verdict =
        (Verdict.Composite) AksTest.of2004().test(BigInteger.valueOf(74513));
    assertThat(verdict.decision().facts())
        .containsExactly(Fact.of("r", 263), Fact.of("a_max", 261));
    assertThat(verdict.witness())
        .isEqualTo(
            Witness.of(
                "congruence",
                Fact.of("a", 1),
                Fact.of("degree", 0),
                Fact.of("coefficient", BigInteger.valueOf(54070))));
    assertThat(AksTest.of2004().test(BigInteger.valueOf(31)).decision().step().number())
        .isEqualTo(6);
  }
}
