package aks.ring;

import static aks.ring.Rows.FIRST;

import java.util.Arrays;

/**
 * Sets a batch to (1 + aY)^m by the binomial theorem. Where Y^r = 1, the coefficient of Y^p is a^p
 * · Σ C(m, p + ur) · (a^r)^u, summed over the wraps u of a {@link BinomialTable}.
 */
final class BinomialExpansion {
  /** The most stacks that an instance allocates. */
  static final int MAX_STACKS = 5 + BinomialTable.WORD_WRAPS;

  private final PolynomialBatch batch;
  private final BinomialTable table;
  private final Layout layout;
  private final RowArithmetic arithmetic;
  private final int r;
  private final double[] factors;
  private final double[][] binomials;
  private final double[][] sum;
  private final double[][] rowStep;
  private final double[][][] wrapPowers;
  private final double[][] power;
  private final double[][] spare;

  BinomialExpansion(PolynomialBatch batch, BinomialTable table, int r) {
    this.batch = batch;
    this.table = table;
    this.r = r;
    layout = batch.layout;
    arithmetic = batch.arithmetic;
    factors = Rows.allocate(layout.lanes());
    binomials = arithmetic.newStack();
    sum = arithmetic.newStack();
    rowStep = arithmetic.newStack();
    power = arithmetic.newStack();
    spare = arithmetic.newStack();
    wrapPowers = new double[table.wraps][][];
    for (int wrap = 0; wrap < table.wraps; wrap++) {
      wrapPowers[wrap] = arithmetic.newStack();
    }
  }

  /** Expands for the a that the row holds in each member's lanes. */
  void expand(double[] a, Runnable poll) {
    for (int wrap = 0; wrap < table.wraps; wrap++) {
      if (wrap < 2) {
        raise(wrapPowers[wrap], a, wrap * r, 0);
      } else {
        arithmetic.multiply(wrapPowers[wrap], wrapPowers[wrap - 1], wrapPowers[1]);
      }
    }
    raise(rowStep, a, layout.columns(), 0);
    raise(power, a, 0, 1);
    for (int row = 0; row < batch.stacks.length; row++) {
      poll.run();
      double[][] weights = binomials;
      if (table.wraps == 1) {
        loadBinomials(row, 0);
      } else {
        for (int wrap = 0; wrap < table.wraps; wrap++) { // at most r products, as in a square
          loadBinomials(row, wrap);
          arithmetic.accumulate(sum, wrap > 0, binomials, wrapPowers[wrap]);
        }
        arithmetic.reduceProduct(sum);
        weights = sum;
      }
      arithmetic.multiply(batch.stacks[row], weights, power);
      multiplyInPlace(power, rowStep);
    }
  }

  /** Loads C(m, p + wrap · r) for the positions p of a row, and 0 from r on. */
  private void loadBinomials(int row, int wrap) {
    int columns = layout.columns();
    int from = row * columns + wrap * r;
    int length = Math.min(columns, r - row * columns);
    for (int j = 0; j < table.limbs.length; j++) {
      if (columns == 1) {
        Arrays.fill(binomials[j], FIRST, FIRST + layout.lanes(), table.limbs[j][from]);
        continue;
      }
      for (int member = 0; member < layout.batch(); member++) {
        System.arraycopy(table.limbs[j], from, binomials[j], layout.index(member, 0), length);
      }
      if (length < columns) {
        batch.clearFromR(binomials[j]);
      }
    }
  }

  /** Sets each lane of a stack to a^(exponent + slope · column). */
  private void raise(double[][] stack, double[] a, int exponent, int slope) {
    for (double[] row : stack) {
      arithmetic.clear(row);
    }
    Arrays.fill(stack[0], FIRST, FIRST + layout.lanes(), 1);
    int columns = layout.columns();
    for (int bit = Integer.highestOneBit(exponent + slope * (columns - 1)); bit > 0; bit >>= 1) {
      multiplyInPlace(stack, stack);
      for (int lane = 0; lane < layout.lanes(); lane++) {
        boolean set = ((exponent + slope * (lane % columns)) & bit) != 0;
        factors[FIRST + lane] = set ? a[FIRST + lane] : 1;
      }
      arithmetic.scale(stack, factors);
    }
  }

  private void multiplyInPlace(double[][] stack, double[][] factor) {
    arithmetic.multiply(spare, stack, factor);
    for (int j = 0; j < table.limbs.length; j++) {
      System.arraycopy(spare[j], 0, stack[j], 0, spare[j].length);
    }
  }
}
