package aks.proof.cm;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import aks.math.Jacobi;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;

/** Proposes curves modulo n, each with a point, for an order that {@link Cornacchia} has found. */
public final class Curves {
  /** A wanted class of twists turns up at least once in six draws. */
  private static final int DRAWS = 400;

  private static final BigInteger J_OF_I = BigInteger.valueOf(1728);

  /** The curve y² = x³ + ax + b, and a point on it. */
  public record Curve(BigInteger a, BigInteger b, BigInteger x, BigInteger y) {}

  private final PrimeField field;
  private final BigInteger n;
  private final Discriminant discriminant;
  private final BigInteger trace;
  private final Runnable poll;
  private final BigInteger j;
  private final Random random = new Random(0);
  private int lastTwist;

  /** Prepares for curves with this many points, which takes a root of the class polynomial. */
  public Curves(PrimeField field, Discriminant discriminant, BigInteger order, Runnable poll) {
    this.field = field;
    this.n = field.n();
    this.discriminant = discriminant;
    this.trace = n.add(ONE).subtract(order);
    this.poll = poll;
    j =
        switch (discriminant.value()) {
          case -3 -> ZERO;
          case -4 -> J_OF_I;
          default -> ClassField.jInvariant(discriminant, field, poll);
        };
  }

  /** Returns another curve and point. Of any two in a row, at least one has the wanted order. */
  public Curve next() {
    return discriminant.value() >= -4 ? withExtraUnits() : otherTwist();
  }

  /**
   * If y² = x³ + ax + b has the invariant j and f is its right side at x, then (xf, f²) lies on its
   * twist by f. That spares a square root, and the Jacobi symbol of f tells the two twists apart.
   */
  private Curve otherTwist() {
    BigInteger k = J_OF_I.subtract(j);
    BigInteger jk = field.multiply(j, k);
    BigInteger a = jk.multiply(BigInteger.valueOf(3));
    BigInteger b = field.multiply(jk, k).shiftLeft(1);
    for (int draw = 0; draw < DRAWS; draw++) {
      poll.run();
      BigInteger x = draw();
      BigInteger f = x.multiply(x).add(a).multiply(x).add(b).mod(n);
      int twist = Jacobi.symbol(f, n);
      if (twist != 0 && twist != lastTwist) {
        lastTwist = twist;
        BigInteger square = field.multiply(f, f);
        return new Curve(
            field.multiply(a, square),
            field.multiply(field.multiply(b, f), square),
            field.multiply(x, f),
            square);
      }
    }
    throw new NotPrimeException("a curve has no twist");
  }

  /**
   * By the Hasse invariant, the trace of y² = x³ + c is c^((n − 1)/6) times that of y² = x³ + 1,
   * modulo n, and that of y² = x³ − cx is c^((n − 1)/4) times that of y² = x³ − x. So one power
   * tests a twist.
   */
  private Curve withExtraUnits() {
    boolean sextic = discriminant.value() == -3;
    BigInteger baseTrace = traceOfOrderDivisibleBy(sextic ? 12 : 8);
    BigInteger exponent = n.divide(BigInteger.valueOf(sextic ? 6 : 4));
    for (int draw = 0; draw < DRAWS; draw++) {
      BigInteger y = draw();
      BigInteger coefficient = y.multiply(y).subtract(ONE); // puts (1, y) on the curve
      BigInteger symbol = field.pow(sextic ? coefficient : coefficient.negate(), exponent, poll);
      if (field.multiply(symbol, baseTrace).equals(trace.mod(n))) {
        return sextic ? new Curve(ZERO, coefficient, ONE, y) : new Curve(coefficient, ZERO, ONE, y);
      }
    }
    throw new NotPrimeException("no twist has the order");
  }

  /** The torsion of y² = x³ + 1 has order 12 here, that of y² = x³ − x 8; no other twist's does. */
  private BigInteger traceOfOrderDivisibleBy(int torsion) {
    for (BigInteger size : new Cornacchia(field).traces(discriminant, poll)) {
      for (BigInteger signed : List.of(size, size.negate())) {
        if (n.add(ONE).subtract(signed).mod(BigInteger.valueOf(torsion)).signum() == 0) {
          return signed;
        }
      }
    }
    throw new NotPrimeException("no twist has the known torsion");
  }

  private BigInteger draw() {
    return BigInteger.valueOf(2 + random.nextInt(1 << 20));
  }
}
