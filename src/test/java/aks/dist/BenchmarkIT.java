package aks.dist;

import static org.assertj.core.api.Assertions.assertThat;

import aks.testing.AksProcess;
import aks.testing.AksProcess.Result;
import aks.testing.ExternalTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark's bookkeeping. No test here depends on how long anything takes. */
class BenchmarkIT {
  @TempDir Path docs;

  @BeforeEach
  void copyPage() throws IOException {
    ExternalTools.require("/usr/bin/time");
    Files.copy(Path.of("docs", "performance.md"), docs.resolve("performance.md"));
  }

  @Test
  void ratiosGoalsAndExponentsFollowFromTheResults() throws IOException {
    // The times of aks-bernstein are (digits / 39)^5 · 2 s.
    Files.writeString(
        docs.resolve("performance.tsv"),
        """
        # An abacus
        row\tprogram\tthreads\truns\tseconds\tpeak_kb\tfailure
        bernstein-40\taks\t2\t1\t2.0\t102400
        bernstein-40\taks -j 1\t1\t1\t3.6\t1
        bernstein-40\tMath::Prime::Util::GMP\t1\t1\t18\t1
        bernstein-50\taks\t2\t1\t6.262\t1
        bernstein-50\tMath::Prime::Util::GMP\t1\t1\t626.2\t1
        bernstein-100\taks\t2\t1\t210.8\t3072000
        plot-bernstein-15\taks\t2\t1\t0.3\t1
        """);
    benchmark("--redraw").output();

    assertThat(docs.resolve("performance.md"))
        .content()
        .contains("An abacus.")
        .contains(
            "| 10^39 + 3 | 2.0 s on 2 threads | 100 MB | Math::Prime::Util::GMP: 18.0 s on 1 thread"
                + " | 9.0 | 20, **missed** | 3.6 s | 5.0 | 1.8 |")
        .contains("| 100 | 25, met |", "3000 MB (**over** 2048)")
        .contains("| aks-bernstein | 2 | 39 to 99 | 5.0 | 6 |");
    assertThat(docs.resolve("performance.svg")).content().contains(">5.0</text>");
  }

  @Test
  void aWrongAnswerFailsItsProgramAndNothingElse() throws IOException {
    Path liar = Files.writeString(docs.resolve("perl"), "#!/bin/sh\necho 0\n");
    assertThat(liar.toFile().setExecutable(true)).isTrue();

    Result result =
        benchmark("plot-bernstein-15 plot-2003-5")
            .env("PATH", docs + ":" + System.getenv("PATH"))
            .run();

    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(docs.resolve("performance.tsv"))
        .content()
        .containsPattern("plot-bernstein-15\tMath::Prime::Util::GMP\t.*wrong output: 0")
        .containsPattern("plot-bernstein-15\taks\t\\d+\t[1-3]\t")
        .containsPattern("plot-2003-5\taks\t\\d+\t[1-3]\t");
  }

  private AksProcess benchmark(String arguments) {
    return AksProcess.shell("src/bench/run --docs \"$DOCS\" " + arguments)
        .env("DOCS", docs.toString());
  }
}
