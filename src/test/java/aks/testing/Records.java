package aks.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The text of run records. */
public final class Records {
  private Records() {}

  /** Returns a stored sample. The samples must never change: users hold records like them. */
  public static String sample(String name) {
    try (InputStream in = Records.class.getResourceAsStream("/aks/record/" + name)) {
      return new String(in.readAllBytes(), US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the record with some text replaced, under a checksum that fits. */
  public static String edit(String record, String from, String to) {
    assertThat(record).contains(from);
    String body = record.substring(0, record.indexOf("sha256 ")).replace(from, to);
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(body.getBytes(US_ASCII));
      return body + "sha256 " + HexFormat.of().formatHex(digest) + "\n";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
