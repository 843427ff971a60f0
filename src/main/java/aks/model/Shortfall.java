package aks.model;

/**
 * Why the answer that was asked for is missing.
 *
 * @param cause for a program to act on
 * @param reason for a person to read; its wording may change
 */
public record Shortfall(Cause cause, String reason) {
  /** What stood in the way. */
  public enum Cause {
    /** The time limit was reached. */
    TIME_LIMIT,
    /** The caller cancelled the test, or interrupted its thread. */
    CANCELLED,
    /** The test needs more memory than it may use. */
    MEMORY,
    /** The method does not cover this number, or not with these bases. */
    DOMAIN,
    /** The work that was allotted is too little for a verdict: too few rounds, or one part. */
    INCOMPLETE,
    /** The program failed, or did not pass a check of its own work. */
    FAULT
  }
}
