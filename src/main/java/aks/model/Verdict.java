package aks.model;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;

/** What a test established about n. Only {@link Prime} and {@link Composite} are proofs. */
public sealed interface Verdict {
  /** The cases, named as the command line prints them. */
  enum Kind {
    PRIME,
    COMPOSITE,
    NEITHER,
    PROBABLE_PRIME,
    PROBABLE_COMPOSITE,
    UNDECIDED
  }

  /** Returns the number that was tested. */
  BigInteger n();

  /** Returns which case this is. */
  Kind kind();

  /** Returns the method and the step that gave this verdict. */
  Decision decision();

  /** Returns why the answer that was asked for is missing; empty if it is not. */
  default Optional<Shortfall> shortfall() {
    return Optional.empty();
  }

  /** Proved prime. */
  record Prime(BigInteger n, Decision decision) implements Verdict {
    @Override
    public Kind kind() {
      return Kind.PRIME;
    }
  }

  /** Proved composite. The witness lets a reader confirm it without repeating the search. */
  record Composite(BigInteger n, Decision decision, Witness witness) implements Verdict {
    public Composite {
      Objects.requireNonNull(witness, "witness");
    }

    @Override
    public Kind kind() {
      return Kind.COMPOSITE;
    }
  }

  /** Below 2. */
  record Neither(BigInteger n, Decision decision) implements Verdict {
    @Override
    public Kind kind() {
      return Kind.NEITHER;
    }
  }

  /**
   * Passed a test that composites may also pass.
   *
   * @param shortfall present if a proof was asked for and was cut short
   */
  record ProbablePrime(BigInteger n, Decision decision, Optional<Shortfall> shortfall)
      implements Verdict {
    @Override
    public Kind kind() {
      return Kind.PROBABLE_PRIME;
    }
  }

  /** Failed a test that primes may also fail. */
  record ProbableComposite(BigInteger n, Decision decision) implements Verdict {
    @Override
    public Kind kind() {
      return Kind.PROBABLE_COMPOSITE;
    }
  }

  /** Nothing is known: a limit was met, or n is outside the method's domain. */
  record Undecided(BigInteger n, Decision decision, Shortfall why) implements Verdict {
    @Override
    public Kind kind() {
      return Kind.UNDECIDED;
    }

    @Override
    public Optional<Shortfall> shortfall() {
      return Optional.of(why);
    }
  }
}
