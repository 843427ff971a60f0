package aks.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RootsTest {
  @Test
  void rootsChangeExactlyAtPowers() {
    Random random = new Random(1);
    for (int k : new int[] {2, 3, 5, 17, 101}) {
      for (int bits = 1; bits <= 140; bits++) {
        BigInteger base = new BigInteger(bits, random).setBit(bits);
        BigInteger power = base.pow(k);
        assertThat(Roots.root(power, k)).isEqualTo(base);
        assertThat(Roots.root(power.add(BigInteger.ONE), k)).isEqualTo(base);
        assertThat(Roots.root(power.subtract(BigInteger.ONE), k))
            .isEqualTo(base.subtract(BigInteger.ONE));
      }
    }
  }

  @Test
  void rootsOfNumbersTooLongForOneDivision() {
    BigInteger base = new BigInteger(560_000, new Random(4));
    assertThat(Roots.sqrt(base.pow(2))).isEqualTo(base);
    assertThat(Roots.sqrt(base.pow(2).subtract(BigInteger.ONE)))
        .isEqualTo(base.subtract(BigInteger.ONE));
  }

  @Test
  void squareRootsAgreeWithTheJdkAroundEveryPowerOfTwo() {
    for (int bits = 1; bits <= 200; bits++) {
      for (int offset = -2; offset <= 2; offset++) {
        BigInteger n = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
        assertThat(Roots.sqrt(n)).isEqualTo(n.sqrt());
        assertThat(Roots.isSquare(n)).isEqualTo(n.sqrt().pow(2).equals(n));
        assertThat(Roots.isSquare(n.pow(2))).isTrue();
      }
    }
  }
}
