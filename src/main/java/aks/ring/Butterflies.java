package aks.ring;

import static aks.ring.Rows.FIRST;

/**
 * Fourier transforms of 2, 3 and 4 rows, in place: the rows {@code at}, {@code at + step}, … are
 * multiplied by 1, w, w², … and then transformed.
 *
 * <p>Whether HotSpot vectorizes a loop depends on the form of its sums. That is why some are
 * written as differences, with a negated constant that it cannot see through. Negation is exact.
 */
final class Butterflies {
  /** The constants of a butterfly: −1, then cos, sin and −cos for each power of w. */
  static final int CONSTANTS = 10;

  private static final double SIN_THIRD_TURN = 0x1.bb67ae8584caap-1;

  private Butterflies() {}

  static void radix2(double[][] re, double[][] im, int at, int step, double[] w, int from) {
    double[] re0 = re[at];
    double[] im0 = im[at];
    double[] re1 = re[at + step];
    double[] im1 = im[at + step];
    double cos = w[from + 1];
    double sin = w[from + 2];
    double minusCos = w[from + 3];
    for (int i = FIRST; i < re0.length; i++) {
      double ar = re0[i];
      double ai = im0[i];
      double br = re1[i] * cos - im1[i] * sin;
      double bi = re1[i] * sin - im1[i] * minusCos;
      re0[i] = ar + br;
      im0[i] = ai + bi;
      re1[i] = ar - br;
      im1[i] = ai - bi;
    }
  }

  static void radix3(double[][] re, double[][] im, int at, int step, double[] w, int from) {
    double[] re0 = re[at];
    double[] im0 = im[at];
    double[] re1 = re[at + step];
    double[] im1 = im[at + step];
    double[] re2 = re[at + 2 * step];
    double[] im2 = im[at + 2 * step];
    double minusOne = w[from];
    double cos1 = w[from + 1];
    double sin1 = w[from + 2];
    double minusCos1 = w[from + 3];
    double cos2 = w[from + 4];
    double sin2 = w[from + 5];
    double minusCos2 = w[from + 6];
    for (int i = FIRST; i < re0.length; i++) {
      double ar = re0[i];
      double ai = im0[i];
      double br = re1[i] * cos1 - im1[i] * sin1;
      double bi = re1[i] * sin1 - im1[i] * minusCos1;
      double cr = re2[i] * cos2 - im2[i] * sin2;
      double ci = re2[i] * sin2 - im2[i] * minusCos2;
      double sumRe = br - minusOne * cr;
      double sumIm = bi - minusOne * ci;
      double sideRe = SIN_THIRD_TURN * (br - cr);
      double sideIm = SIN_THIRD_TURN * (bi - ci);
      double middleRe = ar - 0.5 * sumRe;
      double middleIm = ai - 0.5 * sumIm;
      re0[i] = ar + sumRe;
      im0[i] = ai + sumIm;
      re1[i] = middleRe - sideIm;
      im1[i] = middleIm + sideRe;
      re2[i] = middleRe + sideIm;
      im2[i] = middleIm - sideRe;
    }
  }

  static void radix4(double[][] re, double[][] im, int at, int step, double[] w, int from) {
    double[] re0 = re[at];
    double[] im0 = im[at];
    double[] re1 = re[at + step];
    double[] im1 = im[at + step];
    double[] re2 = re[at + 2 * step];
    double[] im2 = im[at + 2 * step];
    double[] re3 = re[at + 3 * step];
    double[] im3 = im[at + 3 * step];
    double minusOne = w[from];
    double cos1 = w[from + 1];
    double sin1 = w[from + 2];
    double minusCos1 = w[from + 3];
    double cos2 = w[from + 4];
    double sin2 = w[from + 5];
    double minusCos2 = w[from + 6];
    double cos3 = w[from + 7];
    double sin3 = w[from + 8];
    double minusCos3 = w[from + 9];
    for (int i = FIRST; i < re0.length; i++) {
      double ar = re0[i];
      double ai = im0[i];
      double br = re1[i] * cos1 - im1[i] * sin1;
      double bi = re1[i] * sin1 - im1[i] * minusCos1;
      double cr = re2[i] * cos2 - im2[i] * sin2;
      double ci = re2[i] * sin2 - im2[i] * minusCos2;
      double dr = re3[i] * cos3 - im3[i] * sin3;
      double di = re3[i] * sin3 - im3[i] * minusCos3;
      double evenSumRe = ar + cr;
      double evenSumIm = ai + ci;
      double evenGapRe = ar - cr;
      double evenGapIm = ai - ci;
      double oddSumRe = br - minusOne * dr;
      double oddSumIm = bi - minusOne * di;
      double oddGapRe = br - dr;
      double oddGapIm = bi - di;
      re0[i] = evenSumRe + oddSumRe;
      im0[i] = evenSumIm + oddSumIm;
      re1[i] = evenGapRe - oddGapIm;
      im1[i] = evenGapIm + oddGapRe;
      re2[i] = evenSumRe - oddSumRe;
      im2[i] = evenSumIm - oddSumIm;
      re3[i] = evenGapRe + oddGapIm;
      im3[i] = evenGapIm - oddGapRe;
    }
  }
}
