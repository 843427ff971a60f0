package aks.certificate;

import static aks.certificate.InvalidCertificateException.require;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** The named values of one step. Each is given once and taken once. */
final class Fields {
  private final Map<String, BigInteger> values = new HashMap<>();
  private final String place;

  Fields(String place) {
    this.place = place;
  }

  void put(String name, BigInteger value, String line) throws InvalidCertificateException {
    require(values.put(name, value) == null, line, "no field is given twice");
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  BigInteger take(String name) throws InvalidCertificateException {
    BigInteger value = values.remove(name);
    if (value == null) {
      throw new InvalidCertificateException(
          place, "the step is complete (" + name + " is missing)");
    }
    return value;
  }

  void requireAllTaken() throws InvalidCertificateException {
    require(values.isEmpty(), place, "the step has only the fields of its type");
  }
}
