package aks.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PerfectPowerTest {
  private static Optional<PerfectPower> find(BigInteger n) {
    return PerfectPower.of(n, () -> {});
  }

  @Test
  void findsExactlyThePowersBelowOneHundredThousand() {
    int limit = 100_000;
    Map<Long, PerfectPower> powers = new HashMap<>();
    for (long base = 2; base * base < limit; base++) {
      int exponent = 2;
      for (long power = base * base; power < limit; power *= base) {
        powers.putIfAbsent(power, new PerfectPower(BigInteger.valueOf(base), exponent++));
      }
    }
    for (long n = 2; n < limit; n++) {
      assertThat(find(BigInteger.valueOf(n))).isEqualTo(Optional.ofNullable(powers.get(n)));
    }
  }

  @Test
  void findsPowersWhoseFiltersShareOneDivision() {
    BigInteger base = BigInteger.probablePrime(70, new Random(5));
    assertThat(find(base.pow(1009))).contains(new PerfectPower(base, 1009));
    assertThat(find(base.pow(1009).add(BigInteger.TWO))).isEmpty();
  }

  @Test
  void findsLargePowersOnBothSidesOfTheWordSizeAndNotTheirNeighbours() {
    Random random = new Random(2);
    for (int bits : new int[] {8, 31, 32, 33, 62, 63, 64, 65, 130}) {
      for (int exponent : new int[] {2, 3, 6, 7, 25, 97}) {
        for (int twos : new int[] {0, 1}) {
          BigInteger base = BigInteger.probablePrime(bits, random).shiftLeft(twos);
          BigInteger n = base.pow(exponent);
          assertThat(find(n)).contains(new PerfectPower(base, exponent));
          assertThat(find(n.add(BigInteger.ONE))).isEmpty(); // Mihăilescu: only 8 and 9 adjoin
          assertThat(find(n.multiply(BigInteger.valueOf(3)))).isEmpty();
        }
      }
    }
  }
}
