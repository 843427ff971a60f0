package aks.ring;

import java.math.BigInteger;

/** A way to compute the powers (X + a)^n in (Z/n)[X]/(X^r − 1). */
public interface RingEngine {
  /**
   * What the powers cost, by a model that depends on nothing but n and r.
   *
   * @param nanos the time of one power on one core of the machine that the model was fitted to
   * @param bytes the heap that each thread needs; infinite if the engine cannot hold the ring
   */
  record Cost(double nanos, double bytes) {}

  /** The tables of one ring, which threads share. */
  interface Ring {
    /** Returns a workspace for one power at a time. */
    BinomialPowers single();

    /** Returns a workspace for as many powers at a time as is quickest. */
    BinomialPowers batch();
  }

  /** Returns the cost for n ≥ 2 and r ≥ 2 of any size. */
  Cost cost(BigInteger n, long r);

  /**
   * Builds the tables of a ring whose cost is finite.
   *
   * @param poll throws to cancel the work
   */
  Ring prepare(BigInteger n, int r, Runnable poll);
}
