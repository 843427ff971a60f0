package aks.certificate;

import java.math.BigInteger;
import java.util.Optional;

/** The textbook group law on y² = x³ + ax + b modulo a prime p. Empty is the point at infinity. */
record AffineCurve(BigInteger p, BigInteger a) {
  record Point(BigInteger x, BigInteger y) {}

  Optional<Point> multiply(BigInteger x, BigInteger y, BigInteger k) {
    Optional<Point> point = Optional.of(new Point(x.mod(p), y.mod(p)));
    Optional<Point> sum = Optional.empty();
    for (int bit = k.bitLength() - 1; bit >= 0; bit--) {
      sum = add(sum, sum);
      if (k.testBit(bit)) {
        sum = add(sum, point);
      }
    }
    return sum;
  }

  private Optional<Point> add(Optional<Point> left, Optional<Point> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.or(() -> right);
    }
    Point u = left.get();
    Point v = right.get();
    if (u.x.equals(v.x) && u.y.add(v.y).mod(p).signum() == 0) {
      return Optional.empty();
    }
    BigInteger slope =
        u.equals(v)
            ? u.x.pow(2).multiply(BigInteger.valueOf(3)).add(a).multiply(inverse(u.y.add(u.y)))
            : v.y.subtract(u.y).multiply(inverse(v.x.subtract(u.x)));
    BigInteger x = slope.pow(2).subtract(u.x).subtract(v.x).mod(p);
    return Optional.of(new Point(x, slope.multiply(u.x.subtract(x)).subtract(u.y).mod(p)));
  }

  private BigInteger inverse(BigInteger value) {
    return value.modInverse(p);
  }
}
