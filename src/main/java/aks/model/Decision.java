package aks.model;

import java.util.List;
import java.util.Optional;

/**
 * Where a verdict came from.
 *
 * @param method the name of the method that decided
 * @param step the deciding step, or {@link Step#NONE}
 * @param facts the parameters of the run that are known by then, such as {@code r}
 */
public record Decision(String method, Step step, List<Fact> facts) {
  public Decision {
    facts = List.copyOf(facts);
  }

  /** Returns the fact with this name, if it applies. */
  public Optional<Fact> fact(String name) {
    return Fact.find(facts, name);
  }
}
