package aks.proof.cm;

import aks.math.Roots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Maps the real integers of the genus field of D to residues modulo n.
 *
 * <p>The field has the basis √d, where d runs over the positive products of factors of D. Such an
 * integer x has one conjugate for each genus, the trace of x·√d is a rational integer, and x is the
 * mean over d of that trace divided by √d. The roots of the factors are known modulo n.
 */
final class GenusField {
  /** A trace must come out this near to an integer, in bits. */
  private static final int CLEAR_BITS = 16;

  /**
   * The basis element √d.
   *
   * @param factors bit i is set if the i-th factor of D is in d
   * @param real √d, in fixed point
   * @param weight |D|/√d modulo n
   */
  private record Root(int factors, BigInteger real, BigInteger weight) {}

  private final PrimeField field;
  private final List<ClassGroup.Genus> genera;
  private final int scale;
  private final List<Root> basis = new ArrayList<>();

  GenusField(
      Discriminant discriminant, ClassGroup group, int scale, PrimeField field, Runnable poll) {
    this.field = field;
    this.genera = group.genera();
    this.scale = scale;
    List<Integer> factors = discriminant.factors();
    for (int subset = 0; subset < 1 << factors.size(); subset++) {
      long d = 1;
      int imaginary = 0;
      BigInteger residue = BigInteger.ONE;
      for (int i = 0; i < factors.size(); i++) {
        if ((subset >> i & 1) == 1) {
          d *= factors.get(i);
          imaginary += factors.get(i) < 0 ? 1 : 0;
          residue = field.multiply(residue, field.smallRoot(factors.get(i), poll));
        }
      }
      if (d > 0) {
        BigInteger real = Roots.sqrt(BigInteger.valueOf(d).shiftLeft(2 * scale));
        BigInteger weight = residue.multiply(BigInteger.valueOf(-discriminant.value() / d));
        basis.add(new Root(subset, imaginary % 4 == 0 ? real : real.negate(), weight));
      }
    }
  }

  /**
   * Returns the residue of c·x, for a constant c ≠ 0 that is the same in every call.
   *
   * @param conjugates those of x, in fixed point and in the order of the genera
   */
  BigInteger scaledResidue(List<BigInteger> conjugates) {
    BigInteger sum = BigInteger.ZERO;
    for (Root root : basis) {
      BigInteger signed = BigInteger.ZERO;
      for (int i = 0; i < genera.size(); i++) {
        boolean fixesRoot = Integer.bitCount(genera.get(i).characters() & root.factors) % 2 == 0;
        signed = fixesRoot ? signed.add(conjugates.get(i)) : signed.subtract(conjugates.get(i));
      }
      sum = sum.add(nearestInteger(signed.multiply(root.real), 2 * scale).multiply(root.weight));
    }
    return sum.mod(field.n());
  }

  private static BigInteger nearestInteger(BigInteger x, int places) {
    BigInteger nearest = x.shiftRight(places - 1).add(BigInteger.ONE).shiftRight(1);
    if (x.subtract(nearest.shiftLeft(places)).bitLength() > places - CLEAR_BITS) {
      throw new IllegalStateException("a class polynomial has lost its precision");
    }
    return nearest;
  }
}
