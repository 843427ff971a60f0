package aks.proof.cm;

import java.math.BigInteger;

/** The complex number (re + i·im) / 2^scale. The operands of a method have the same scale. */
record Complex(BigInteger re, BigInteger im, int scale) {
  static Complex of(long integer, int scale) {
    return new Complex(BigInteger.valueOf(integer).shiftLeft(scale), BigInteger.ZERO, scale);
  }

  Complex plus(Complex other) {
    return new Complex(re.add(other.re), im.add(other.im), scale);
  }

  Complex minus(Complex other) {
    return new Complex(re.subtract(other.re), im.subtract(other.im), scale);
  }

  Complex times(Complex other) {
    BigInteger shared = other.re.multiply(re.add(im)); // three products in place of four
    return new Complex(
        shared.subtract(im.multiply(other.re.add(other.im))).shiftRight(scale),
        shared.add(re.multiply(other.im.subtract(other.re))).shiftRight(scale),
        scale);
  }

  Complex squared() {
    return new Complex(
        re.add(im).multiply(re.subtract(im)).shiftRight(scale),
        re.multiply(im).shiftRight(scale - 1),
        scale);
  }

  Complex cubed() {
    return squared().times(this);
  }

  Complex over(long divisor) {
    BigInteger big = BigInteger.valueOf(divisor);
    return new Complex(re.divide(big), im.divide(big), scale);
  }

  Complex over(Complex other) {
    BigInteger norm = other.re.pow(2).add(other.im.pow(2)).shiftRight(scale);
    Complex product = times(other.conjugate());
    return new Complex(
        product.re.shiftLeft(scale).divide(norm), product.im.shiftLeft(scale).divide(norm), scale);
  }

  Complex conjugate() {
    return new Complex(re, im.negate(), scale);
  }

  /** Returns this number times 2^bits. */
  Complex shifted(int bits) {
    return new Complex(re.shiftLeft(bits), im.shiftLeft(bits), scale);
  }

  /** Returns the binary logarithm of the absolute value, to within 1. */
  int magnitude() {
    return Math.max(re.bitLength(), im.bitLength()) - scale;
  }

  /** Returns whether only the last bits are left. */
  boolean isNegligible() {
    return magnitude() + scale <= 2;
  }

  /** Returns e^this, with a relative error of 2^−scale times 2^(√scale + magnitude) or so. */
  Complex exp() {
    int halvings = (int) Math.sqrt(scale) + Math.max(0, magnitude());
    Complex small = shifted(-halvings);
    Complex sum = of(1, scale);
    Complex term = small;
    for (int k = 2; !term.isNegligible(); k++) {
      sum = sum.plus(term);
      term = term.times(small).over(k);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.squared();
    }
    return sum;
  }
}
