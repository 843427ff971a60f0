package aks.proof.cm;

/** Arithmetic modulo a probable prime did what it cannot do, or all but never does, in a field. */
public final class NotPrimeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one that says what happened. */
  public NotPrimeException(String message) {
    super(message);
  }
}
