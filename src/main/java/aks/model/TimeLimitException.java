package aks.model;

import java.util.concurrent.CancellationException;

/** The cancellation that a time limit causes. */
final class TimeLimitException extends CancellationException {
  private static final long serialVersionUID = 1;

  TimeLimitException() {
    super("the time limit was reached");
  }
}
