package aks.proof;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import aks.math.SmallPrimes;
import aks.proof.OrderSieve.Order;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderSieveTest {
  @ParameterizedTest // 8167 ends the first block of odd primes, and 8171 starts the second
  @CsvSource({"65, 3", "84, 8167", "85, 8171", "300, 8170", "1000, 50000"})
  void agreesWithDivision(int bits, int bound) {
    Random random = new Random(bits);
    BigInteger n = new BigInteger(bits, random).setBit(bits - 1).setBit(0);
    List<BigInteger> traces =
        List.of(ZERO, ONE, TWO, new BigInteger(bits / 2, random), new BigInteger(bits / 2, random));

    List<Order> orders =
        Crew.lead(2, () -> {}, crew -> new OrderSieve(50_000).sieve(n, traces, bound, crew));

    assertThat(orders).hasSize(2 * traces.size());
    for (int i = 0; i < orders.size(); i++) {
      BigInteger trace = i % 2 == 0 ? traces.get(i / 2) : traces.get(i / 2).negate();
      BigInteger m = n.add(ONE).subtract(trace);
      List<Integer> primes =
          Arrays.stream(SmallPrimes.upTo(bound))
              .filter(p -> m.mod(BigInteger.valueOf(p)).signum() == 0)
              .boxed()
              .toList();
      assertThat(orders.get(i)).isEqualTo(new Order(m, primes));
    }
  }

  @Test
  void findsTheLargestPrimesAndRemovesAllTheirPowers() {
    BigInteger q = ONE.shiftLeft(521).subtract(ONE);
    BigInteger m =
        q.multiply(BigInteger.valueOf(16_777_213).pow(2)).multiply(BigInteger.valueOf(8 * 81));
    BigInteger trace = new BigInteger(280, new Random(1));
    int bound = OrderSieve.LARGEST_BOUND;

    BigInteger n = m.add(trace).subtract(ONE);

    Order order =
        Crew.lead(
            2,
            () -> {},
            crew -> new OrderSieve(bound).sieve(n, List.of(trace), bound, crew).get(0));

    assertThat(order.primes()).containsExactly(2, 3, 16_777_213);
    assertThat(order.cofactor()).isEqualTo(q);
  }
}
