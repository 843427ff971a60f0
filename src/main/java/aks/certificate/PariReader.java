package aks.certificate;

import static aks.certificate.InvalidCertificateException.require;

import aks.certificate.ProofStep.Ecpp;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads what PARI/GP's {@code primecert} returns: an integer, or [[N,t,s,a,[x,y]],…]. */
final class PariReader {
  private final String text;
  private final Numerals numerals = new Numerals();
  private final List<ProofStep> steps = new ArrayList<>();
  private int position;

  PariReader(String text) {
    this.text = text;
  }

  Certificate read() throws InvalidCertificateException, UnreadableCertificateException {
    String integer = token();
    if (!integer.isEmpty() && !integer.equals("-") && atEnd()) {
      return new Certificate(numerals.read(integer, 10, "the file"), steps);
    }
    requireChainAhead();
    expect('[');
    do {
      steps.add(readStep());
    } while (accept(','));
    expect(']');
    require(atEnd(), "the end of the file", "nothing follows the last bracket");
    return new Certificate(steps.get(0).n(), steps);
  }

  /** A text that opens as a chain does is a certificate, however it goes on. */
  private void requireChainAhead() throws UnreadableCertificateException {
    position = 0;
    if (accept('[')) {
      if (accept('[')) {
        if (!token().isEmpty()) {
          position = 0;
          return;
        }
      } else if (!token().isEmpty() && accept(',') && accept('[')) {
        throw new UnreadableCertificateException(
            "PARI's N-1 form, from primecert(N,1), cannot be read; use primecert(N)");
      }
    }
    throw new UnreadableCertificateException("not a certificate in the MPU, PARI or Primo format");
  }

  private Ecpp readStep() throws InvalidCertificateException, UnreadableCertificateException {
    BigInteger n = integerAfter('[');
    BigInteger t = integerAfter(',');
    BigInteger s = integerAfter(',');
    BigInteger a = integerAfter(',');
    expect(',');
    BigInteger x = integerAfter('[');
    BigInteger y = integerAfter(',');
    expect(']');
    expect(']');
    String place = Rejection.placeOf(steps.size() + 1, "ECPP", n);
    if (!steps.isEmpty()) {
      List<BigInteger> previous = steps.get(steps.size() - 1).premises();
      require(previous.contains(n), place, "N is the Q of the step before");
    }
    BigInteger m = new CurveForms(n, place).order(t, s);
    BigInteger b = y.pow(2).subtract(x.pow(2).add(a).multiply(x)).mod(n);
    return new Ecpp(n, a, b, m, m.divide(s), x, y);
  }

  private BigInteger integerAfter(char mark)
      throws InvalidCertificateException, UnreadableCertificateException {
    expect(mark);
    return numerals.read(token(), 10, "step " + (steps.size() + 1));
  }

  private void expect(char mark) throws InvalidCertificateException {
    if (!accept(mark)) {
      throw new InvalidCertificateException(
          "character " + (position + 1), "the chain is complete ('" + mark + "' is missing)");
    }
  }

  private boolean accept(char mark) {
    if (atEnd() || text.charAt(position) != mark) {
      return false;
    }
    position++;
    return true;
  }

  /** Takes an optional minus sign and any digits. */
  private String token() {
    skipSpace();
    int start = position;
    accept('-');
    while (position < text.length()
        && text.charAt(position) >= '0'
        && text.charAt(position) <= '9') {
      position++;
    }
    return text.substring(start, position);
  }

  private boolean atEnd() {
    skipSpace();
    return position == text.length();
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }
}
