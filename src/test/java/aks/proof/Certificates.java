package aks.proof;

import static org.assertj.core.api.Assertions.assertThat;

import aks.certificate.Certificate;
import aks.certificate.Verifier;
import aks.model.Settings;
import aks.model.Verdict;
import java.math.BigInteger;

/** Gets certificates for the tests of the provers. */
final class Certificates {
  private Certificates() {}

  /** Returns the certificate of a prime, once a fresh verifier has accepted it too. */
  static Certificate of(Prover prover, BigInteger n) {
    Proof proof = prover.certify(n, Settings.defaults().withThreads(2));
    assertThat(proof.verdict()).isInstanceOf(Verdict.Prime.class);
    Certificate certificate = proof.certificate().orElseThrow();
    assertThat(certificate.n()).isEqualTo(n);
    assertThat(new Verifier().verify(certificate, 1, () -> {})).isEmpty();
    return certificate;
  }
}
