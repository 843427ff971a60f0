package aks.input;

/** The sizes past which input is refused, with the words that name each. */
final class Limits {
  static final int BITS = 1 << 25;
  static final int NESTING = 200;
  static final int OPERATIONS = 1_000_000;
  static final int TOKEN_CHARS = 32 << 20;

  static final String TOO_LARGE = "past the limit of 2^25 bits for a number or intermediate value";
  static final String TOO_DEEP = "past the limit of 200 levels of nesting";
  static final String TOO_MUCH_WORK = "past the limit on the total work of one expression";
  static final String TOO_LONG = "past the limit of 32 MB for a token";

  private Limits() {}
}
