package aks.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class Log2Test {
  @Test
  void separatesAPowerOfTwoFromItsNeighbours() {
    for (int bits : new int[] {20, 53, 56, 64, 200, 1000, 3_000_000}) {
      BigInteger power = BigInteger.ONE.shiftLeft(bits);
      BigInteger factor = BigInteger.valueOf(3);
      long exact = 3L * bits * bits;
      assertThat(Log2.floorOfSquareTimes(power, factor, () -> {})).isEqualTo(exact);
      assertThat(Log2.floorOfSquareTimes(power.add(BigInteger.ONE), factor, () -> {}))
          .isEqualTo(exact);
      assertThat(Log2.floorOfSquareTimes(power.subtract(BigInteger.ONE), factor, () -> {}))
          .isEqualTo(exact - 1);
    }
  }

  @Test
  void agreesWithDoublesWhereTheyAreAmple() {
    for (int n = 1; n < 3000; n++) {
      double square = Math.pow(Log2.estimate(BigInteger.valueOf(n)), 2) * 88;
      assertThat(Log2.floorOfSquareTimes(BigInteger.valueOf(n), BigInteger.valueOf(88), () -> {}))
          .isEqualTo((long) (square + 1e-9));
    }
  }
}
