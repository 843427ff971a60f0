package aks.ring;

import java.math.BigInteger;

/** One thread's workspace, which holds the powers (X + a)^n for a run of consecutive a. */
public interface BinomialPowers {
  /** The largest a that every engine takes. */
  int LARGEST_A = 1 << 24;

  /** Returns how many powers it holds. */
  int size();

  /**
   * Makes member i the power (X + firstA + i)^n, for 0 ≤ i &lt; size.
   *
   * @param firstA in 0..{@link #LARGEST_A}
   * @param poll throws to cancel the work
   */
  void raise(int firstA, Runnable poll);

  /** Returns a member's coefficient of X^degree, in 0..n − 1. */
  BigInteger coefficient(int member, int degree);

  /**
   * Returns the lowest degree from {@code from} on at which a member's coefficient is not 0, or r.
   */
  int nextTerm(int member, int from);
}
