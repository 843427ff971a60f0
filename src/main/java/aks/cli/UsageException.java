package aks.cli;

/** A command line that cannot be run. It ends the command with the message and status 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
