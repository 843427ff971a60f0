package aks;

import aks.model.Settings;
import aks.model.Shortfall;
import aks.model.Verdict;
import java.math.BigInteger;

/** The front door for Java callers. Every method here may be called from any thread. */
public final class Primality {
  private Primality() {}

  /**
   * Returns whether n is prime, by the quickest proof. Numbers below 2 are not.
   *
   * @throws IllegalStateException if no proof was reached, as when the thread is interrupted
   */
  public static boolean isPrime(BigInteger n) {
    Verdict verdict = new Fast().test(n);
    return switch (verdict.kind()) {
      case PRIME -> true;
      case COMPOSITE, NEITHER -> false;
      default ->
          throw new IllegalStateException(
              verdict.shortfall().map(Shortfall::reason).orElse("no proof was reached"));
    };
  }

  /** Tests n as the command line does by default: with AKS below 2^128, else the quickest proof. */
  public static Verdict test(BigInteger n) {
    return Methods.auto().test(n);
  }

  /**
   * Tests n with the method of this name.
   *
   * @throws IllegalArgumentException if the name is not among {@link Methods#names}
   */
  public static Verdict test(BigInteger n, String method, Settings settings) {
    return Methods.named(method)
        .orElseThrow(() -> new IllegalArgumentException("no method is named " + method))
        .test(n, settings);
  }
}
