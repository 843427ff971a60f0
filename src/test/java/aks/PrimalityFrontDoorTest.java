package aks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import aks.model.Settings;
import aks.model.Verdict;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimalityFrontDoorTest {
  @ParameterizedTest
  @CsvSource({"32, -1, aks", "32, 0, aks-bernstein", "128, -1, aks-bernstein", "128, 0, trial"})
  void theDefaultMethodChangesAtTheStatedSizes(int bits, int offset, String method) {
    BigInteger n = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
    assertThat(Primality.test(n).decision().method()).isEqualTo(method);
  }

  @ParameterizedTest
  @CsvSource({"-7, false", "1, false", "2, true", "561, false", "18446744073709551629, true"})
  void isPrime(BigInteger n, boolean expected) {
    assertThat(Primality.isPrime(n)).isEqualTo(expected);
  }

  @Test
  void anInterruptedProofIsNoAnswer() {
    Thread.currentThread().interrupt();
    assertThatIllegalStateException()
        .isThrownBy(() -> Primality.isPrime(new BigInteger("18446744073709551629")));
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void methodsAreFoundByName() {
    assertThat(Primality.test(BigInteger.valueOf(97), "fermat", Settings.defaults()).kind())
        .isEqualTo(Verdict.Kind.PROBABLE_PRIME);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Primality.test(BigInteger.TEN, "guess", Settings.defaults()));
  }
}
