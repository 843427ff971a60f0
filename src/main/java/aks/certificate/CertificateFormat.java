package aks.certificate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.util.Arrays;

/** The text formats of certificates. */
public enum CertificateFormat {
  /** That of Math::Prime::Util, which holds every kind of step. */
  MPU,
  /** That of PARI/GP's {@code primecert}, written from a chain of ECPP steps. */
  PARI,
  /** Primo's format 4, written from a chain of ECPP steps. */
  PRIMO;

  /** The largest file that is read. */
  public static final int MAX_BYTES = 64 << 20;

  /** The largest number that is read, in bits. */
  public static final int MAX_BITS = 1 << 18;

  /** The most numbers that are read from one file. */
  static final int MAX_NUMBERS = 500_000;

  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final byte[] UTF_16_BIG_MARK = {(byte) 0xFE, (byte) 0xFF};
  private static final byte[] UTF_16_LITTLE_MARK = {(byte) 0xFF, (byte) 0xFE};

  /**
   * Returns the text of a valid certificate, ending in a line feed.
   *
   * @throws IllegalArgumentException if this format cannot hold one of its steps
   */
  public String write(Certificate certificate) {
    return switch (this) {
      case MPU -> MpuWriter.write(certificate);
      case PARI -> ChainWriter.pari(certificate);
      case PRIMO -> ChainWriter.primo(certificate);
    };
  }

  /** Reads a certificate in any of the formats. The result has yet to be verified. */
  public static Certificate read(byte[] file)
      throws InvalidCertificateException, UnreadableCertificateException {
    if (file.length > MAX_BYTES) {
      throw new UnreadableCertificateException(
          "the file is past the limit of " + (MAX_BYTES >> 20) + " MiB for a certificate");
    }
    String text = decode(file);
    Lines lines = new Lines(text);
    for (; !lines.atEnd(); lines.advance()) {
      if (lines.current().equals(MpuReader.HEADER)) {
        return new MpuReader(lines).read();
      } else if (lines.current().equals(PrimoReader.HEADER)) {
        return new PrimoReader(lines).read();
      }
    }
    return new PariReader(text).read();
  }

  /** Everything outside comments is ASCII, so any superset of ASCII may be read byte by byte. */
  private static String decode(byte[] file) {
    if (startsWith(file, UTF_16_BIG_MARK) || startsWith(file, UTF_16_LITTLE_MARK)) {
      return new String(file, UTF_16);
    }
    int start = startsWith(file, UTF_8_MARK) ? UTF_8_MARK.length : 0;
    return new String(file, start, file.length - start, ISO_8859_1);
  }

  private static boolean startsWith(byte[] file, byte[] mark) {
    return file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length);
  }
}
