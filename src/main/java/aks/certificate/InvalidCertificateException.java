package aks.certificate;

/** The text is in a known format, but breaks one of that format's rules. */
public final class InvalidCertificateException extends Exception {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String condition;

  InvalidCertificateException(String place, String condition) {
    super(new Rejection(place, condition).message());
    this.place = place;
    this.condition = condition;
  }

  static void require(boolean holds, String place, String condition)
      throws InvalidCertificateException {
    if (!holds) {
      throw new InvalidCertificateException(place, condition);
    }
  }

  /** Returns the rule that is broken, and where. */
  public Rejection rejection() {
    return new Rejection(place, condition);
  }
}
