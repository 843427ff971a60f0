package aks.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads and judges certificates for tests. */
final class Certificates {
  static final String VALID = "VALID";

  private Certificates() {}

  /** Returns VALID, or INVALID or UNREADABLE with the message. */
  static String judge(byte[] file) {
    try {
      return judge(CertificateFormat.read(file));
    } catch (InvalidCertificateException e) {
      return "INVALID: " + e.rejection().message();
    } catch (UnreadableCertificateException e) {
      return "UNREADABLE: " + e.getMessage();
    }
  }

  static String judge(String text) {
    return judge(text.getBytes(UTF_8));
  }

  static String judge(Certificate certificate) {
    return new Verifier()
        .verify(certificate, 2, () -> {})
        .map(rejection -> "INVALID: " + rejection.message())
        .orElse(VALID);
  }

  static Certificate read(String text) {
    try {
      return CertificateFormat.read(text.getBytes(UTF_8));
    } catch (InvalidCertificateException | UnreadableCertificateException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a certificate that a release wrote. */
  static String sample(String name) {
    try (InputStream in = Objects.requireNonNull(Certificates.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
