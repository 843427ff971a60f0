package aks.ring;

import static aks.ring.Rows.FIRST;

/**
 * Lane-by-lane arithmetic on rows of one length, in the forms that HotSpot vectorizes. An output
 * may also be an input. They are few and general, since compiling each one costs start-up time.
 */
public final class Kernels {
  /** Adding and then subtracting this rounds a number below 2^51 to the nearest integer. */
  private static final double ROUNDER = 0x1.8p52;

  private Kernels() {}

  /** Sets a row of complex numbers to keep · out + x · y. */
  static void accumulate(ComplexRows out, double keep, ComplexRows x, ComplexRows y, int row) {
    double[] re = out.re[row];
    double[] im = out.im[row];
    double[] xRe = x.re[row];
    double[] xIm = x.im[row];
    double[] yRe = y.re[row];
    double[] yIm = y.im[row];
    for (int i = FIRST; i < re.length; i++) {
      double sumRe = keep * re[i] + (xRe[i] * yRe[i] - xIm[i] * yIm[i]);
      double sumIm = keep * im[i] + (xRe[i] * yIm[i] + xIm[i] * yRe[i]);
      re[i] = sumRe;
      im[i] = sumIm;
    }
  }

  /** Multiplies complex numbers by cos + i · sin, and rounds both parts to integers. */
  static void rotateAndRound(double[] re, double[] im, double cos, double sin, double minusCos) {
    for (int i = FIRST; i < re.length; i++) {
      double productRe = re[i] * cos - im[i] * sin;
      double productIm = re[i] * sin - im[i] * minusCos;
      re[i] = productRe + ROUNDER - ROUNDER;
      im[i] = productIm + ROUNDER - ROUNDER;
    }
  }

  /** Sets out to x · y + z. */
  public static void multiplyAdd(double[] out, double[] x, double[] y, double[] z) {
    for (int i = FIRST; i < out.length; i++) {
      out[i] = x[i] * y[i] + z[i];
    }
  }

  /**
   * Sets out to the integer nearest to start − Σ rows[k] · weights[k], for the four k from {@code
   * from} on.
   */
  static void subtractFour(
      double[] out, double[] start, double[][] rows, double[] weights, int from) {
    double[] row0 = rows[from];
    double[] row1 = rows[from + 1];
    double[] row2 = rows[from + 2];
    double[] row3 = rows[from + 3];
    double weight0 = weights[from];
    double weight1 = weights[from + 1];
    double weight2 = weights[from + 2];
    double weight3 = weights[from + 3];
    for (int i = FIRST; i < out.length; i++) {
      double rest = start[i] - row0[i] * weight0 - row1[i] * weight1;
      out[i] = rest - row2[i] * weight2 - row3[i] * weight3 + ROUNDER - ROUNDER;
    }
  }

  /**
   * Subtracts quotient · digit from low, and then moves the nearest multiple of the base from low
   * to high, whose unit is the base. The value of the pair is exact whatever the reciprocal is.
   */
  public static void subtractAndCarry(
      double[] low,
      double[] high,
      double[] quotient,
      double digit,
      double base,
      double reciprocal) {
    for (int i = FIRST; i < low.length; i++) {
      double value = low[i] - quotient[i] * digit;
      double carry = value * reciprocal + ROUNDER - ROUNDER;
      double carried = high[i] + carry;
      low[i] = value - carry * base;
      high[i] = carried;
    }
  }

  /** Copies a block of lanes in each of four rows into four neighbouring lanes of as many rows. */
  static void transposeFour(double[][] from, int row, int fromLane, double[][] to, int toLane) {
    double[] row0 = from[row];
    double[] row1 = from[row + 1];
    double[] row2 = from[row + 2];
    double[] row3 = from[row + 3];
    for (int i = 0; i < to.length; i++) {
      double[] target = to[i];
      target[toLane + 3] = row3[fromLane + i];
      target[toLane] = row0[fromLane + i];
      target[toLane + 1] = row1[fromLane + i];
      target[toLane + 2] = row2[fromLane + i];
    }
  }
}
