package aks.cli;

/** Input without which a command cannot go on. It ends it with the message and status 2. */
final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InputException(String message) {
    super(message);
  }
}
