package aks.proof;

import aks.math.Words;
import aks.model.Run;
import aks.model.Step;
import aks.proof.cm.DiscriminantTable;
import aks.proof.cm.NotPrimeException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The first phase of ECPP: a chain of links from n down to a prime below 2^64. It backs out of a
 * number whose curve orders have become dearer than a fresh start; n itself is never given up.
 */
final class Descent {
  static final Step STEP = new Step(2, "descent");

  /** What a fresh step costs, in modular powers for each curve order that it looks at. */
  private static final double PRICE_OF_FRESH_START = 1.5;

  private static final long PROGRESS_UNITS = 10_000;

  private final BigInteger n;
  private final boolean useNeighbours;
  private final Run run;
  private final OrderSieve sieve;
  private final Map<Integer, DiscriminantTable> tables = new HashMap<>();

  /** The link at each index came from the search at that index. One more search may be open. */
  private final List<LinkSearch> searches = new ArrayList<>();

  private final List<Link> links = new ArrayList<>();
  private int fewestBits;

  Descent(BigInteger n, boolean useNeighbours, Run run) {
    this.n = n;
    this.useNeighbours = useNeighbours;
    this.run = run;
    fewestBits = n.bitLength();
    sieve = new OrderSieve(LinkSearch.sieveBound(n.bitLength()));
  }

  /**
   * Returns a whole chain.
   *
   * @throws NotPrimeException if n itself behaves as no prime does
   */
  List<Link> complete() {
    for (BigInteger last = last(); !Words.fits(last); last = last()) {
      reportProgress(last);
      try {
        if (searches.size() == links.size()) {
          searches.add(searchFrom(last));
        }
        advance();
      } catch (NotPrimeException fault) {
        abandon(links.size(), fault);
      }
    }
    return List.copyOf(links);
  }

  /**
   * Drops the number at this depth from the chain, with all that follows it.
   *
   * @throws NotPrimeException the fault, if that number is n
   */
  void abandon(int depth, NotPrimeException fault) {
    if (depth == 0) {
      throw fault;
    }
    backOutOf(depth, String.valueOf(fault.getMessage()));
  }

  private void advance() {
    int depth = links.size();
    double limit =
        depth == 0
            ? Double.POSITIVE_INFINITY
            : searches.get(depth - 1).price() + PRICE_OF_FRESH_START;
    Optional<Link> link = searches.get(depth).next(limit);
    if (link.isPresent()) {
      links.add(link.get());
      run.trace(STEP, link.get()::describe);
    } else {
      backOutOf(depth, "the cheap discriminants are used up");
    }
  }

  private void backOutOf(int depth, String cause) {
    int bits = links.get(depth - 1).q().bitLength();
    run.trace(STEP, () -> bits + " bits: going back, as " + cause);
    searches.subList(depth, searches.size()).clear();
    links.subList(depth - 1, links.size()).clear();
  }

  private BigInteger last() {
    return links.isEmpty() ? n : links.get(links.size() - 1).q();
  }

  private LinkSearch searchFrom(BigInteger number) {
    // Sizes within a factor of 2 share a table.
    int halvings = Integer.highestOneBit(n.bitLength() / number.bitLength());
    DiscriminantTable table =
        tables.computeIfAbsent(n.bitLength() / halvings * 4 / 5, DiscriminantTable::new);
    return new LinkSearch(number, useNeighbours, table, sieve, run.settings().threads(), run::poll);
  }

  /** The time left grows as the fourth power of the size, or a little faster. */
  private void reportProgress(BigInteger last) {
    fewestBits = Math.min(fewestBits, last.bitLength());
    double left = Math.pow((double) fewestBits / n.bitLength(), 4);
    run.progress("finding curve orders", (long) ((1 - left) * PROGRESS_UNITS), PROGRESS_UNITS);
  }
}
