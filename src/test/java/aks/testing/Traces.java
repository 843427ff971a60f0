package aks.testing;

import aks.model.PrimalityTest;
import aks.model.Settings;
import aks.model.TraceEvent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Collects what a method traces. */
public final class Traces {
  private Traces() {}

  /** Returns the text of each finding and note of a run. */
  public static List<String> of(PrimalityTest method, BigInteger n, Settings settings) {
    List<String> lines = new ArrayList<>();
    method.test(
        n,
        settings.withTraceListener(
            event -> {
              if (event instanceof TraceEvent.Finding finding) {
                lines.add(finding.text());
              } else if (event instanceof TraceEvent.Note note) {
                lines.add(note.text());
              }
            }));
    return lines;
  }
}
