package aks.input;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Feeds text to the parser of one argument. */
public final class ExpressionFuzzer {
  private ExpressionFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    CostHook.unlessSlow(() -> Invariants.checkArgument(new String(data, UTF_8)));
  }
}
