package aks.certificate;

import static aks.certificate.InvalidCertificateException.require;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import aks.certificate.ProofStep.Bls15;
import aks.certificate.ProofStep.Ecpp;
import aks.certificate.ProofStep.Link;
import aks.certificate.ProofStep.Pocklington;
import aks.math.Jacobi;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads Primo's format 4: sections of key=value lines, each step about the R of the last. */
final class PrimoReader {
  static final String HEADER = "[PRIMO - Primality Certificate]";

  private final Lines lines;
  private final Numerals numerals = new Numerals();

  /** Takes the lines with the cursor on the header. */
  PrimoReader(Lines lines) {
    this.lines = lines;
  }

  Certificate read() throws InvalidCertificateException, UnreadableCertificateException {
    Fields header = readSection("the header", List.of("Format", "TestCount"));
    if (!header.take("Format").equals(BigInteger.valueOf(4))) {
      throw new UnreadableCertificateException("only Primo's format 4 can be read");
    }
    BigInteger count = header.take("TestCount");
    skipRemarks();
    require(lines.current().equals("[Candidate]"), lines.place(), "[Candidate] comes next");
    BigInteger candidate = readSection("the candidate", List.of("N")).take("N");
    List<ProofStep> steps = new ArrayList<>();
    BigInteger n = candidate;
    for (skipRemarks(); !lines.atEnd(); skipRemarks()) {
      Link step = readStep(steps.size() + 1, n);
      steps.add(step);
      n = step.q();
    }
    require(
        count.equals(BigInteger.valueOf(steps.size())),
        "the header",
        "TestCount is the number of steps (" + steps.size() + ")");
    return new Certificate(candidate, steps);
  }

  private Link readStep(int number, BigInteger n)
      throws InvalidCertificateException, UnreadableCertificateException {
    String section = "[" + number + "]";
    require(lines.current().equals(section), lines.place(), section + " comes next");
    Fields fields = readSection("step " + number, List.of("S", "W", "J", "A", "B", "T", "Q"));
    BigInteger s = fields.take("S");
    Link step;
    if (fields.has("W")) {
      step = curve(n, s, fields, Rejection.placeOf(number, "ECPP", n));
    } else if (fields.has("Q")) {
      step = plusOne(n, s, fields.take("Q"), Rejection.placeOf(number, "BLS15", n));
    } else {
      step = minusOne(n, s, fields.take("B"), Rejection.placeOf(number, "Pocklington", n));
    }
    fields.requireAllTaken();
    return step;
  }

  private static Ecpp curve(BigInteger n, BigInteger s, Fields fields, String place)
      throws InvalidCertificateException {
    CurveForms forms = new CurveForms(n, place);
    BigInteger r = forms.order(fields.take("W"), s).divide(s);
    require(r.compareTo(n) < 0, place, "Q < N");
    return fields.has("J")
        ? forms.fromInvariant(s, r, fields.take("J"), fields.take("T"))
        : forms.fromCoefficients(s, r, fields.take("A"), fields.take("B"), fields.take("T"));
  }

  private static Link minusOne(BigInteger n, BigInteger s, BigInteger b, String place)
      throws InvalidCertificateException {
    require(isEvenDivisor(s, n.subtract(ONE)), place, "S > 1 is even and divides N-1");
    require(Conditions.between(ONE, b, n), place, "1 < B < N");
    return new Pocklington(n, n.subtract(ONE).divide(s), b);
  }

  private static Link plusOne(BigInteger n, BigInteger s, BigInteger q, String place)
      throws InvalidCertificateException {
    require(isEvenDivisor(s, n.add(ONE)), place, "S > 1 is even and divides N+1");
    require(Conditions.between(BigInteger.ZERO, q, n), place, "0 < Q < N");
    require(Jacobi.symbol(q, n) == -1, place, "Jacobi(Q, N) = -1");
    return new Bls15(n, n.add(ONE).divide(s), q.testBit(0) ? TWO : ONE, q);
  }

  private static boolean isEvenDivisor(BigInteger s, BigInteger value) {
    return !s.testBit(0) && Conditions.divides(s, value);
  }

  /**
   * Reads these keys from the section at the cursor. Other lines there carry no part of a proof.
   */
  private Fields readSection(String place, List<String> keys)
      throws InvalidCertificateException, UnreadableCertificateException {
    Fields fields = new Fields(place);
    for (lines.advance(); !lines.atEnd() && !lines.current().startsWith("["); lines.advance()) {
      int equals = lines.current().indexOf('=');
      String key = lines.current().substring(0, Math.max(equals, 0)).strip();
      if (keys.contains(key)) {
        fields.put(key, integer(lines.current().substring(equals + 1).strip()), lines.place());
      }
    }
    return fields;
  }

  /** Passes over sections such as [Comments], [Running Times] and [Signature]. */
  private void skipRemarks() {
    while (!lines.atEnd() && !lines.current().equals("[Candidate]") && !atStep()) {
      lines.advance();
    }
  }

  private boolean atStep() {
    String line = lines.current();
    return line.length() > 2
        && line.startsWith("[")
        && line.endsWith("]")
        && line.substring(1, line.length() - 1).chars().allMatch(Character::isDigit);
  }

  private BigInteger integer(String text)
      throws InvalidCertificateException, UnreadableCertificateException {
    String sign = text.startsWith("-") ? "-" : "";
    for (String prefix : List.of(sign + "0x", sign + "$")) {
      if (text.startsWith(prefix) && !text.startsWith("-", prefix.length())) {
        return numerals.read(sign + text.substring(prefix.length()), 16, lines.place());
      }
    }
    return numerals.read(text, 10, lines.place());
  }
}
