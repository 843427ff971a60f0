package aks.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A named value in a decision or a witness. The name is its JSON key. */
public sealed interface Fact {
  /** Returns the name, in lower case with underscores. */
  String name();

  /** A count or an index below 2^53, which JSON holds as a number. */
  record Small(String name, long value) implements Fact {}

  /** An integer that can be large, which JSON holds as a decimal string. */
  record Large(String name, BigInteger value) implements Fact {}

  /** Words. */
  record Text(String name, String value) implements Fact {}

  /** Returns a {@link Small} fact. */
  static Fact of(String name, long value) {
    return new Small(name, value);
  }

  /** Returns a {@link Large} fact. */
  static Fact of(String name, BigInteger value) {
    return new Large(name, value);
  }

  /** Returns a {@link Text} fact. */
  static Fact of(String name, String value) {
    return new Text(name, value);
  }

  /** Returns the first of the facts that has this name. */
  static Optional<Fact> find(List<Fact> facts, String name) {
    for (Fact fact : facts) {
      if (fact.name().equals(name)) {
        return Optional.of(fact);
      }
    }
    return Optional.empty();
  }
}
