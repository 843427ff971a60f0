package aks.proof;

import aks.certificate.Certificate;
import aks.certificate.ProofStep;
import aks.certificate.Verifier;
import aks.classic.BailliePsw;
import aks.math.Words;
import aks.model.MethodInfo;
import aks.model.Run;
import aks.model.Step;
import aks.model.Witness;
import aks.parallel.Workers;
import aks.proof.cm.NotPrimeException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Elliptic curve primality proving: Atkin and Morain (1993), in Morain's fast form (2007).
 *
 * <p>If a group modulo n has an element of prime order q, and q is too large for any group of that
 * kind modulo a prime below √n, then n is prime. {@link Descent} finds a chain n > q > q' > … of
 * probable primes that ends below 2^64, and {@link StepBuilder} finds the groups and the elements.
 * Both are heuristic; only the verifier's word makes the verdict.
 */
public final class Ecpp extends Prover {
  private static final MethodInfo INFO =
      new MethodInfo(
          "ecpp",
          "Elliptic curve primality proving",
          "any n",
          "proves PRIME, with a verified certificate, or COMPOSITE",
          "about (log n)^4, heuristically");

  private static final Step CURVES = new Step(3, "curves");
  private static final Step VERIFIER = new Step(4, "verifier");

  private final boolean screens;
  private final boolean usesNeighbours;

  /** Creates the prover that also takes n − 1 and n + 1 steps, as the MPU format allows. */
  public Ecpp() {
    this(true, true);
  }

  private Ecpp(boolean screens, boolean usesNeighbours) {
    super(INFO);
    this.screens = screens;
    this.usesNeighbours = usesNeighbours;
  }

  /** Returns the prover whose steps are all on curves, with m/q ≥ 2. Every format holds them. */
  public static Ecpp curvesOnly() {
    return new Ecpp(true, false);
  }

  /** Returns a prover that saves the time of the screen. It is still right about composites. */
  public static Ecpp afterBailliePsw() {
    return new Ecpp(false, true);
  }

  @Override
  Proof prove(BigInteger n, Run run) {
    Optional<Witness> witness = screens || Words.fits(n) ? screen(n, run) : Optional.empty();
    if (witness.isPresent()) {
      return Proof.without(run.composite(SCREEN, witness.get()));
    }
    Verifier verifier = new Verifier();
    try {
      List<ProofStep> steps = Words.fits(n) ? List.of() : steps(n, verifier, run);
      return submit(new Certificate(n, steps), verifier, VERIFIER, run);
    } catch (NotPrimeException fault) {
      run.trace(Descent.STEP, () -> "n does not behave as a prime: " + fault.getMessage());
      return Proof.without(
          screen(n, run)
              .map(found -> run.composite(SCREEN, found))
              .orElseGet(() -> run.undecided("n passes Baillie-PSW, but " + fault.getMessage())));
    }
  }

  private List<ProofStep> steps(BigInteger n, Verifier verifier, Run run) {
    Descent descent = new Descent(n, usesNeighbours, run);
    while (true) {
      List<Link> links = descent.complete();
      Map<Integer, ProofStep> steps = new ConcurrentSkipListMap<>();
      ConcurrentSkipListMap<Integer, NotPrimeException> faults = new ConcurrentSkipListMap<>();
      long total = 0;
      for (Link link : links) {
        total += work(link);
      }
      long all = total;
      AtomicLong done = new AtomicLong();
      Workers.forEach(
          links.size(),
          run.settings().threads(),
          run::poll,
          (index, poll) -> {
            Link link = links.get((int) index);
            try {
              steps.put((int) index, StepBuilder.build(link, verifier, poll));
            } catch (NotPrimeException fault) {
              faults.put((int) index, fault);
            }
            run.progress("building curves", done.addAndGet(work(link)), all);
          });
      if (faults.isEmpty()) {
        run.trace(CURVES, () -> "found a group and an element for each link of the chain");
        return new ArrayList<>(steps.values());
      }
      descent.abandon(faults.firstKey(), faults.firstEntry().getValue());
    }
  }

  private static long work(Link link) {
    return (long) Math.pow(link.n().bitLength() / 64.0, 3);
  }
}
