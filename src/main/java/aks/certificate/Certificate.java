package aks.certificate;

import java.math.BigInteger;
import java.util.List;

/**
 * A claim that n is prime, worth nothing until the verifier accepts it.
 *
 * @param steps in any order; a prime below 2^64 needs none, whether it is n or a premise
 */
public record Certificate(BigInteger n, List<ProofStep> steps) {
  public Certificate {
    steps = List.copyOf(steps);
  }
}
