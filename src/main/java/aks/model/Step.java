package aks.model;

/**
 * A step of a method, numbered from 1 as in its description.
 *
 * @param name a few words, such as "gcd scan"
 */
public record Step(int number, String name) {
  /** Stands in where no step decided: n is below 2, or the run ended without a verdict. */
  public static final Step NONE = new Step(0, "none");
}
