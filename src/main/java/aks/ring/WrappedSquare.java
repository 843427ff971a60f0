package aks.ring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Squares a real polynomial modulo X^L + sign in place, with no padding and L/2 complex points.
 *
 * <p>Coefficient j lies in row j / columns, so the rows are the coefficients of a polynomial in Y =
 * X^columns. Modulo Y^k + 1, k real rows are k/2 complex ones modulo Y^(k/2) − i; and Y^rows − 1
 * splits into Y − 1 and such factors for k = 1, 2, 4, …. Evaluating Y leaves in each complex row a
 * polynomial modulo X^columns − ω, which a twiddle makes cyclic and a transposition lays across
 * rows.
 */
final class WrappedSquare {
  /** The constants that make a butterfly an exact sum and difference. */
  private static final double[] NO_ROTATION = {-1, 1, 0, -1};

  /**
   * The remainder modulo Y^k + 1.
   *
   * @param pairs its complex rows, after those of the remainder modulo Y^k − 1 if there is one
   * @param toInvert the rows that an inverse transform leaves in the order of {@code values}
   * @param untwist the constants of a butterfly for each row, which finish that inverse
   */
  private record Factor(
      ComplexRows values,
      ComplexRows pairs,
      RowTransform twisted,
      RowTransform cyclic,
      ComplexRows toInvert,
      double[] untwist) {}

  private final int sign;
  private final double[][] coefficients;
  private final List<Factor> factors = new ArrayList<>();

  /** The remainders modulo Y − 1 and Y + 1, which are real, but take the same path as the rest. */
  private final ComplexRows realPair;

  private final ComplexRows evaluated;
  private final ComplexRows returned;
  private final ComplexRows twiddles;
  private final RowTransform across;
  private final ComplexRows spectrum;
  private final ComplexRows spectrumToInvert;
  private final ComplexRows spectrumInverted;
  private int planned;

  /**
   * Takes at least 8 rows, a power of two, and at least 4 columns, a product of twos and threes.
   */
  WrappedSquare(int rows, int columns, int sign) {
    this.sign = sign;
    int points = rows / 2 + (sign < 0 ? 1 : 0);
    UnitRoots roots = new UnitRoots(rows * columns / 2);
    coefficients = Rows.allocate(rows, columns);
    evaluated = new ComplexRows(new double[points][], new double[points][]);
    returned = new ComplexRows(new double[points][], new double[points][]);
    twiddles = new ComplexRows(points, columns);
    realPair = new ComplexRows(Arrays.copyOf(coefficients, 2), Rows.allocate(2, columns));
    if (sign > 0) {
      factors.add(planFactor(0, rows, columns, roots));
    } else {
      for (int k = rows / 2; k >= 2; k /= 2) {
        factors.add(planFactor(k, k, columns, roots));
      }
      planRow(realPair, 0, 0, 0, columns, roots);
      planRow(realPair, 1, 1, rows, columns, roots);
    }
    across = new RowTransform(columns, false, Rows.LONG_KERNELS, roots);
    spectrum = new ComplexRows(columns, points);
    spectrumToInvert = across.sorted(spectrum).exchanged();
    spectrumInverted = across.sorted(spectrumToInvert).exchanged();
  }

  /**
   * Returns E such that each coefficient of the square of f is within E·‖f‖² of the truth. The
   * computation is half of a complex transform of length L, whose other half is its mirror image,
   * so the argument for {@link Layout#error} applies.
   */
  static double error(int rows, int columns) {
    double down = 0;
    for (int k = rows, splits = 0; k >= 1; k /= 2, splits++) {
      down = Math.max(down, splits + RowTransform.error(k / 2, Rows.LONG_KERNELS));
    }
    double transform =
        down + RowTransform.ROTATION_ERROR + RowTransform.error(columns, Rows.LONG_KERNELS);
    double squareAndUntwist = 2 * RowTransform.ROTATION_ERROR;
    return 1.001 * 0x1p-53 * (3 * transform + squareAndUntwist);
  }

  /** Returns the rows of coefficients, which {@link #square} replaces by L times their square. */
  double[][] coefficients() {
    return coefficients;
  }

  void square() {
    evaluateRows();
    for (int row = 0; row < twiddles.re.length; row++) {
      Kernels.accumulate(evaluated, 0, evaluated, twiddles, row);
    }
    transpose(evaluated, spectrum);
    across.apply(spectrum);
    for (int row = 0; row < spectrum.re.length; row++) {
      SquareKernels.square(spectrum.re[row], spectrum.im[row]);
    }
    across.apply(spectrumToInvert);
    transpose(spectrumInverted, returned);
    ComplexRows conjugates = returned.exchanged();
    for (int row = 0; row < twiddles.re.length; row++) {
      Kernels.accumulate(conjugates, 0, conjugates, twiddles, row);
    }
    interpolateRows();
  }

  private void evaluateRows() {
    for (Factor factor : factors) {
      int half = factor.values.re.length;
      for (int row = 0; sign < 0 && row < half; row++) {
        Butterflies.radix2(factor.pairs.re, factor.pairs.im, row, half, NO_ROTATION, 0);
      }
      factor.twisted.apply(factor.values);
    }
    if (sign < 0) {
      Arrays.fill(realPair.im[0], 0);
      Arrays.fill(realPair.im[1], 0);
      Butterflies.radix2(realPair.re, realPair.im, 0, 1, NO_ROTATION, 0);
    }
  }

  private void interpolateRows() {
    if (sign < 0) {
      Butterflies.radix2(realPair.re, realPair.im, 0, 1, NO_ROTATION, 0);
    }
    for (int i = factors.size() - 1; i >= 0; i--) {
      Factor factor = factors.get(i);
      factor.cyclic.apply(factor.toInvert);
      int half = factor.values.re.length;
      for (int row = 0; row < half; row++) {
        int from = row * NO_ROTATION.length;
        if (sign < 0) {
          Butterflies.radix2(factor.pairs.re, factor.pairs.im, row, half, factor.untwist, from);
        } else {
          SquareKernels.rotate(factor.values.re[row], factor.values.im[row], factor.untwist, from);
        }
      }
    }
  }

  private static void transpose(ComplexRows from, ComplexRows to) {
    for (int next = 0; next < from.re.length; next += 4) {
      int row = Math.min(next, from.re.length - 4);
      Kernels.transposeFour(from.re, row, Rows.FIRST, to.re, Rows.FIRST + row);
    }
    for (int next = 0; next < from.re.length; next += 4) {
      int row = Math.min(next, from.re.length - 4);
      Kernels.transposeFour(from.im, row, Rows.FIRST, to.im, Rows.FIRST + row);
    }
  }

  /** Plans the factor Y^k + 1, whose remainder is in the k rows from {@code start} on. */
  private Factor planFactor(int start, int k, int columns, UnitRoots roots) {
    int half = k / 2;
    ComplexRows values = new ComplexRows(rowsFrom(start, half), rowsFrom(start + half, half));
    ComplexRows pairs = new ComplexRows(rowsFrom(0, k), rowsFrom(start, k));
    ComplexRows toInvert = new ComplexRows(new double[half][], new double[half][]);
    RowTransform twisted = new RowTransform(half, true, Rows.LONG_KERNELS, roots);
    RowTransform cyclic = new RowTransform(half, false, Rows.LONG_KERNELS, roots);
    double[] untwist = new double[half * NO_ROTATION.length];
    long turn = coefficients.length / k;
    for (int row = 0; row < half; row++) {
      pairs.re[half + row] = values.re[row];
      pairs.im[row] = coefficients[half + row];
      pairs.im[half + row] = values.im[row];
      toInvert.re[row] = values.im[cyclic.frequency(row)];
      toInvert.im[row] = values.re[cyclic.frequency(row)];
      int frequency = twisted.frequency(row);
      planRow(values, row, cyclic.frequency(frequency), (4 * frequency + 1) * turn, columns, roots);
      // Doubled, for the mirror image that is never computed.
      double cos = 2 * roots.cos(row * turn * columns);
      double[] constants = {-1, cos, -2 * roots.sin(row * turn * columns), -cos};
      System.arraycopy(constants, 0, untwist, row * constants.length, constants.length);
    }
    return new Factor(values, pairs, twisted, cyclic, toInvert, untwist);
  }

  /** Plans a row that holds the value at Y = ω^(angle · columns), for ω of order 2L. */
  private void planRow(
      ComplexRows rows, int row, int returnRow, long angle, int columns, UnitRoots roots) {
    evaluated.re[planned] = rows.re[row];
    evaluated.im[planned] = rows.im[row];
    returned.re[planned] = rows.re[returnRow];
    returned.im[planned] = rows.im[returnRow];
    for (int column = 0; column < columns; column++) {
      twiddles.re[planned][Rows.FIRST + column] = roots.cos(angle * column);
      twiddles.im[planned][Rows.FIRST + column] = roots.sin(angle * column);
    }
    planned++;
  }

  private double[][] rowsFrom(int start, int count) {
    return Arrays.copyOfRange(coefficients, start, start + count);
  }
}
