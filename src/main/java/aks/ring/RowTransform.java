package aks.ring;

/**
 * A fast Fourier transform across rows, the same in every lane.
 *
 * <p>It takes the rows as the coefficients of a polynomial in Y, and evaluates that at the roots of
 * Y^length − 1, or if twisted of Y^length − i. Each butterfly level splits the remainder modulo
 * Y^(pm) − w^p into p remainders of degree m. The blocks run depth first, for the cache.
 */
final class RowTransform {
  /**
   * The relative error of a product with a stored root of unity, in units of 2^−53: √5 for the
   * product (Brent, Percival and Zimmermann 2007), and the root's own.
   */
  static final double ROTATION_ERROR = 2.24 + UnitRoots.ERROR;

  private final int[] frequencies;
  private final int[] starts;
  private final int[] steps;
  private final int[] radices;
  private final double[] constants;
  private int blocks;

  /** Plans a transform whose length is a product of twos and threes, and divides N. */
  RowTransform(int length, boolean twisted, boolean radix4, UnitRoots roots) {
    int count = 0;
    for (int rest = length; rest > 1; rest /= radix(rest, radix4)) {
      count += length / rest;
    }
    frequencies = new int[length];
    starts = new int[count];
    steps = new int[count];
    radices = new int[count];
    constants = new double[count * Butterflies.CONSTANTS];
    plan(0, length, twisted ? roots.order() / 4 : 0, radix4, roots);
  }

  /** Returns the radix of the first level of a transform of this length. */
  static int radix(int length, boolean radix4) {
    if (length % 3 == 0) {
      return 3;
    }
    return radix4 && Integer.numberOfTrailingZeros(length) % 2 == 0 ? 4 : 2;
  }

  /** Bounds the relative error of a transform, in units of 2^−53: see docs/architecture.md. */
  static double error(int length, boolean radix4) {
    double error = 0;
    for (int rest = length; rest > 1; rest /= radix(rest, radix4)) {
      int radix = radix(rest, radix4);
      error += ROTATION_ERROR + (radix == 3 ? 5 : radix / 2);
    }
    return error;
  }

  /** Leaves in row i the value at the root with the number {@code frequency(i)}. */
  void apply(ComplexRows rows) {
    for (int block = 0; block < blocks; block++) {
      int step = steps[block];
      int radix = radices[block];
      int from = block * Butterflies.CONSTANTS;
      for (int at = starts[block], end = at + step; at < end; at++) {
        switch (radix) {
          case 2 -> Butterflies.radix2(rows.re, rows.im, at, step, constants, from);
          case 3 -> Butterflies.radix3(rows.re, rows.im, at, step, constants, from);
          default -> Butterflies.radix4(rows.re, rows.im, at, step, constants, from);
        }
      }
    }
  }

  /** Returns the k for which the row ends with the value at exp(2πi · (k + twist/4) / length). */
  int frequency(int row) {
    return frequencies[row];
  }

  /** Returns a view of the rows in which this transform's results stand in order. */
  ComplexRows sorted(ComplexRows rows) {
    return rows.moved(frequencies);
  }

  /** Plans the block that holds a remainder modulo Y^size − ω^angle, where ω has order 4N. */
  private void plan(int start, int size, long angle, boolean radix4, UnitRoots roots) {
    if (size == 1) {
      frequencies[start] = (int) (angle * frequencies.length / roots.order());
      return;
    }
    int radix = radix(size, radix4);
    int step = size / radix;
    int from = blocks * Butterflies.CONSTANTS;
    constants[from] = -1;
    for (int power = 1; power < radix; power++) {
      double cos = roots.cos(angle / radix * power);
      constants[from + 3 * power - 2] = cos;
      constants[from + 3 * power - 1] = roots.sin(angle / radix * power);
      constants[from + 3 * power] = -cos;
    }
    starts[blocks] = start;
    steps[blocks] = step;
    radices[blocks++] = radix;
    for (int part = 0; part < radix; part++) {
      plan(start + part * step, step, (angle + (long) part * roots.order()) / radix, radix4, roots);
    }
  }
}
