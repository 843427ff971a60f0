package aks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aks.Methods;
import aks.testing.AksProcess.Result;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonAndTraceTest {
  /** Primes and composites in the domains of the special forms too. */
  private static final String SAMPLE = "-5 2 9 97 127 257 561 2047 8191 65537 74513 2^32+1";

  @Test
  void objectsHaveTheirKeysInOrder() {
    assertThat(Cli.run("--json", "561", "74513", "2^4", "-1").lines())
        .containsExactly(
            json(
                "{'input':'561','n':'561','verdict':'COMPOSITE','method':'aks','step':3,'r':89,"
                    + "'witness':{'kind':'factor','factor':'3'}}"),
            json(
                "{'input':'74513','n':'74513','verdict':'COMPOSITE','method':'aks','step':5,"
                    + "'r':263,'a_max':261,"
                    + "'witness':{'kind':'congruence','a':1,'degree':0,'coefficient':'54070'}}"),
            json(
                "{'input':'2^4','n':'16','verdict':'COMPOSITE','method':'aks','step':1,"
                    + "'witness':{'kind':'power','base':'2','exponent':4}}"),
            json("{'input':'-1','n':'-1','verdict':'NEITHER','method':'auto'}"));
  }

  @Test
  void undecidedObjectGivesTheReason() {
    Result result =
        Cli.run("--json", "-m", "aks", "--timeout", "10ms", VerdictLinesTest.SLOW_PRIME);

    assertThat(result.out()).contains(json("'verdict':'UNDECIDED'"), json("'reason':'the time"));
    assertThat(result.out()).doesNotContain("step", "witness");
  }

  @Test
  void onlyFiltersObjectsToo() {
    assertThat(Cli.run("--json", "--only", "prime", "4", "5").lines())
        .singleElement()
        .asString()
        .startsWith(json("{'input':'5',"));
  }

  @Test
  void traceStandsAboveTheVerdictLine() {
    assertThat(Cli.run("--trace", "561").lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("  AKS (2004) on 561"),
            line -> assertThat(line).startsWith("  step 1  perfect power  561"),
            line -> assertThat(line).startsWith("  step 2  r search       r = 89"),
            line -> assertThat(line).startsWith("  step 3  gcd scan       gcd(3, 561)"),
            line -> assertThat(line).isEqualTo("  decided by step 3 (gcd scan)"),
            line -> assertThat(line).isEqualTo("561: COMPOSITE"));
  }

  @Test
  void withJsonTheStepsAreInTheObject() {
    assertThat(Cli.run("--json", "-t", "561").lines())
        .singleElement()
        .asString()
        .containsSubsequence(
            json("'steps':[{'method':'aks','step':1,'name':'perfect power','text':'561"),
            json("'step':2"),
            json("'step':3,'name':'gcd scan'"));
  }

  static List<String> methods() {
    return Methods.names();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void traceChangesNoVerdictLine(String method) {
    Result plain = Cli.pipe(SAMPLE, "-m", method, "--seed", "1");
    Result traced = Cli.pipe(SAMPLE, "-m", method, "--seed", "1", "-t");

    assertThat(plain.lines()).hasSize(SAMPLE.split(" ").length);
    assertThat(traced.lines()).filteredOn(line -> !line.startsWith("  ")).isEqualTo(plain.lines());
    assertThat(traced.out())
        .doesNotContainPattern("(?m)^  (?!decided by |not decided: ).*\n\\S")
        .doesNotContainPattern("by definition\n.*(PRIME|COMPOSITE)");
    assertThat(traced.err()).isEqualTo(plain.err()).doesNotContain("internal error");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyObjectIsJsonWithoutARepeatedKey(String method) throws IOException {
    JsonFactory strict =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    List<String> lines = Cli.pipe(SAMPLE, "-m", method, "--seed", "1", "-t", "--json").lines();

    assertThat(lines).hasSize(SAMPLE.split(" ").length);
    for (String line : lines) {
      try (JsonParser parser = strict.createParser(line)) {
        parser.nextToken();
        assertThat(parser.skipChildren().nextToken()).as(line).isNull();
      }
      assertThat(line.contains(json("'witness'"))).isEqualTo(line.contains(json("'COMPOSITE'")));
    }
  }

  @Test
  void planGivesParametersAndEstimates() {
    assertThat(Cli.run("plan", "--json", "-j", "1", "74513").out())
        .matches(
            json(
                "\\{'input':'74513','n':'74513','method':'aks','r':263,'a_max':261,"
                    + "'congruences':261,'threads':1,'seconds':[0-9.]+,'bytes':\\d+}\n"));
    assertThat(Cli.run("plan", "74513").out())
        .containsSubsequence("74513: aks\n", "r = 263, a_max = 261", "memory", "time");
  }

  @Test
  void threadsAreCappedAtEightForEachCore() {
    int cores = Runtime.getRuntime().availableProcessors();
    assertThat(Cli.run("plan", "--json", "-j", "4096", "-m", "aks", "2^4423-1").out())
        .contains(json("'threads':" + Math.min(4096, 8 * cores) + ","));
    assertThat(Cli.run("plan", "--json", "-j", "7", "74513").out()).contains(json("'threads':7,"));
  }

  @Test
  void planOfALargeNumberIsBernsteins() {
    assertThat(Cli.run("plan", "--json", "10^49+9").out())
        .containsPattern(json("'method':'aks-bernstein','r':\\d+,'s':\\d+,'d':\\d+,'i':\\d+,'j':"));
    assertThat(Cli.run("plan", "10^49+9").out()).contains("-m aks-bernstein forces AKS");
  }

  @Test
  void planSaysWhenThereIsNothingToRunAndGoesOnAfterABadNumber() {
    Result result = Cli.run("plan", "-7", "x", "3^5");

    assertThat(result.out()).containsSubsequence("-7: ", "below 2", "3^5: ", "perfect power");
    assertThat(result.status()).isEqualTo(2);
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
