package aks.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Compares the tuned engine with the reference, coefficient by coefficient. */
final class EngineCheck {
  static final Runnable NO_POLL = () -> {};

  private EngineCheck() {}

  /** Checks some layouts of each kind. A test runs this with processor features switched off. */
  public static void main(String[] arguments) {
    Random random = new Random(6);
    for (Layout layout : List.of(new Layout(96, 1, 65), new Layout(12, 32, 2))) {
      for (int bits : new int[] {19, 70}) {
        BigInteger n = BigInteger.probablePrime(bits, random);
        int limbs = LimbBounds.fewestLimbs(bits, layout.length() - 1, layout);
        PolynomialBatch warm = batch(new Limbs(n, limbs, NO_POLL), layout.length() - 1, layout);
        for (int i = 0; i < 200; i++) { // until the kernels are compiled
          warm.square(NO_POLL);
        }
        squares(n, layout.length() - 1, layout, limbs, random);
        powers(n, layout.length() - 1, layout, limbs, 5);
      }
    }
    System.out.println("agreed");
  }

  /** Returns the largest n whose base is still exact with so many limbs. */
  static BigInteger largestModulus(int limbs, int r, Layout layout) {
    long base = 0;
    for (long bit = 1 << 24; bit > 0; bit >>= 1) {
      if (LimbBounds.isExact(
          (double) (base + bit), limbs, r, layout.error(LimbBounds.products(limbs)))) {
        base += bit;
      }
    }
    return BigInteger.valueOf(base).pow(limbs);
  }

  /** Squares, and multiplies by a binomial, polynomials whose limbs are as large as they may be. */
  static void squares(BigInteger n, int r, Layout layout, int limbCount, Random random) {
    Limbs limbs = new Limbs(n, limbCount, NO_POLL);
    double largest = Math.floor(LimbBounds.largestLimb(limbs.base));
    List<IntToDoubleFunction> patterns =
        List.of(
            position -> largest,
            position -> position % 2 == 0 ? largest : -largest,
            // All the weight on one frequency of the transform.
            position ->
                Math.cos(Math.PI * 2.5 * position / layout.length()) > 0 ? largest : -largest,
            position -> random.nextBoolean() ? largest : -largest,
            position -> Math.rint(random.nextDouble(-largest, largest)));
    PolynomialBatch batch = batch(limbs, r, layout);
    ReferenceRing reference = new ReferenceRing(n, r, NO_POLL);
    double[] a = Rows.allocate(layout.lanes());
    Arrays.fill(a, Rows.FIRST, Rows.FIRST + layout.lanes(), BinomialPowers.LARGEST_A);
    for (IntToDoubleFunction pattern : patterns) {
      fill(batch, r, pattern);
      int member = random.nextInt(layout.batch());
      BigInteger[] expected = reference.square(coefficients(batch, r, member));
      batch.square(NO_POLL);
      assertReduced(batch, r, member, expected);

      BigInteger largestA = BigInteger.valueOf(BinomialPowers.LARGEST_A);
      BigInteger[] product = new BigInteger[r];
      Arrays.setAll(
          product, p -> expected[(p + r - 1) % r].multiply(largestA).add(expected[p]).mod(n));
      batch.multiplyByBinomial(a, NO_POLL);
      assertReduced(batch, r, member, product);
    }
  }

  /** Raises a batch, twice so that nothing may linger, and checks its first and last members. */
  static void powers(BigInteger n, int r, Layout layout, int limbCount, int firstA) {
    Limbs limbs = new Limbs(n, limbCount, NO_POLL);
    TunedPowers powers =
        new TunedPowers(
            batch(limbs, r, layout),
            BinomialTable.of(limbs, r, BinomialTable.wrapsThatPay(n, limbCount), NO_POLL),
            r);
    powers.raise(3, NO_POLL);
    powers(n, r, powers, firstA);
  }

  static void powers(BigInteger n, int r, BinomialPowers powers, int firstA) {
    powers.raise(firstA, NO_POLL);
    BinomialPowers reference =
        new ReferenceEngine().prepare(n, r, new RingEngine.Share(1, 1), NO_POLL).single(NO_POLL);
    for (int member = 0; member < powers.size(); member += Math.max(1, powers.size() - 1)) {
      reference.raise(firstA + member, NO_POLL);
      for (int degree = 0; degree < r; degree++) {
        assertThat(List.of(powers.coefficient(member, degree), powers.nextTerm(member, degree)))
            .as("X^%d in (X + %d)^%d, r = %d", degree, firstA + member, n, r)
            .isEqualTo(List.of(reference.coefficient(0, degree), reference.nextTerm(0, degree)));
      }
    }
  }

  private static PolynomialBatch batch(Limbs limbs, int r, Layout layout) {
    return new PolynomialBatch(
        limbs, r, new Convolution.Tables(layout, new UnitRoots(layout.length())), NO_POLL);
  }

  private static void fill(PolynomialBatch batch, int r, IntToDoubleFunction pattern) {
    Layout layout = batch.layout;
    for (int position = 0; position < r; position++) {
      for (int member = 0; member < layout.batch(); member++) {
        for (int j = 0; j < batch.limbs.count; j++) {
          batch.stacks[position / layout.columns()][j][layout.index(member, position)] =
              pattern.applyAsDouble(position);
        }
      }
    }
  }

  private static BigInteger[] coefficients(PolynomialBatch batch, int r, int member) {
    BigInteger[] coefficients = new BigInteger[r];
    Arrays.setAll(coefficients, position -> batch.coefficient(member, position));
    return coefficients;
  }

  /** Checks the values, and the bound on the limbs from which the next step's exactness follows. */
  private static void assertReduced(
      PolynomialBatch batch, int r, int member, BigInteger[] expected) {
    assertThat(coefficients(batch, r, member))
        .as("modulo %d in %s", batch.limbs.n, batch.layout)
        .isEqualTo(expected);
    double largest = 0;
    for (double[][] stack : batch.stacks) {
      for (int j = 0; j < batch.limbs.count; j++) {
        for (double limb : stack[j]) {
          largest = Math.max(largest, Math.abs(limb));
        }
      }
    }
    assertThat(largest).isLessThanOrEqualTo(LimbBounds.largestLimb(batch.limbs.base));
  }
}
