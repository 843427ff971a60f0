package aks.proof;

import aks.certificate.Certificate;
import aks.model.Verdict;
import java.util.Optional;

/**
 * What a prover found.
 *
 * @param certificate present exactly if the verdict is prime, and accepted by the verifier
 */
public record Proof(Verdict verdict, Optional<Certificate> certificate) {
  static Proof without(Verdict verdict) {
    return new Proof(verdict, Optional.empty());
  }
}
