package aks.math;

import static org.assertj.core.api.Assertions.assertThat;

import aks.testing.PlainSieve;
import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimeCursorTest {
  @Test
  void listsAgreeWithThePlainSieve() {
    for (int bound = -1; bound < 2000; bound++) {
      assertThat(SmallPrimes.upTo(bound))
          .isEqualTo(PlainSieve.primesUpTo(bound).stream().toArray());
    }
    int[] expected = PlainSieve.primesUpTo(3_000_000).stream().toArray();
    assertThat(Arrays.mismatch(SmallPrimes.upTo(3_000_000), expected)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 2, 3, 4, 1367, 1369, (1L << 31) - 900, (1L << 32) - 900, 1L << 42})
  void startsAnywhere(long from) {
    PrimeCursor cursor = new PrimeCursor(from);
    BigInteger prime = BigInteger.valueOf(Math.max(0, from - 1));
    for (int i = 0; i < 200; i++) {
      prime = prime.nextProbablePrime();
      assertThat(cursor.next()).isEqualTo(prime.longValueExact());
    }
  }
}
