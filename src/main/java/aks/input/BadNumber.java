package aks.input;

/** Why a token is no number. It has no stack trace, because a binary file causes millions. */
final class BadNumber extends Exception {
  private static final long serialVersionUID = 1;

  BadNumber(String reason) {
    super(reason, null, false, false);
  }

  /** Returns the message for the token that caused this. */
  String about(String token) {
    return Excerpts.quote(token) + ": " + getMessage();
  }
}
