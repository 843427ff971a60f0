package aks.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

/**
 * Skips a test when a program that it needs is not installed. Call these from a test's body, so
 * that the skip shows. {@code .ci/run} installs the programs, and fails if any test was skipped.
 */
public final class ExternalTools {
  private ExternalTools() {}

  /** Skips the test unless each program is on the path. */
  public static void require(String... programs) {
    for (String program : programs) {
      assumeTrue(succeeds("command -v \"$1\"", program), program + " is not installed");
    }
  }

  /** Skips the test unless Perl can load the module, such as {@code Math::Prime::Util}. */
  public static void requirePerlModule(String module) {
    assumeTrue(succeeds("perl \"-M$1\" -e 1", module), module + " is not installed");
  }

  private static boolean succeeds(String script, String argument) {
    return AksProcess.command("sh", "-c", script, "sh", argument).run().status() == 0;
  }
}
