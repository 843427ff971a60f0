package aks.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import aks.testing.AksProcess;
import aks.testing.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@code console} blocks of the README and the docs. A line that starts with "$ " is a
 * command, and the lines below it are its standard output and error, in which "..." stands for any
 * text. The commands of a page share one shell and one empty directory.
 */
class ManualIT {
  private static final Path README = Path.of("README.md");
  private static final String SEPARATOR = "-- end of command --\n";

  private record Example(String command, String output) {}

  @TempDir Path root;

  @TestFactory
  Stream<DynamicTest> examplesPrintWhatTheyShow() throws IOException {
    assertThat(examples(README)).isNotEmpty();
    return pages().stream().map(page -> dynamicTest(page.toString(), () -> run(page)));
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    Pattern link = Pattern.compile("\\]\\((?!https?:)([\\w./-]+\\.\\w+)(#[^)]*)?\\)");
    for (Path page : pages()) {
      assertThat(link.matcher(Files.readString(page)).results())
          .allSatisfy(found -> assertThat(page.resolveSibling(found.group(1))).exists());
    }
  }

  private void run(Path page) throws IOException {
    List<Example> examples = examples(page);
    Path directory = Files.createDirectory(root.resolve(page.getFileName()));
    Files.createSymbolicLink(directory.resolve("aks"), AksProcess.LAUNCHER);
    StringBuilder script = new StringBuilder("exec 2>&1\n");
    for (Example example : examples) {
      // The status is restored, since the next command may print it.
      script.append(example.command()).append("\n_s=$?; printf %s \"$SEPARATOR\"; (exit $_s)\n");
    }
    String transcript =
        AksProcess.shell(script.toString())
            .env("SEPARATOR", SEPARATOR)
            .directory(directory)
            .run()
            .out();

    String[] outputs = transcript.split(SEPARATOR, -1);
    assertThat(outputs).as(transcript).hasSize(examples.size() + 1);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      if (!pattern(example.output()).matcher(outputs[i].stripTrailing()).matches()) {
        differences.add(
            "\n$ " + example.command() + "\n" + outputs[i] + "is shown as\n" + example.output());
      }
    }
    assertThat(differences).as(page.toString()).isEmpty();
  }

  private static Pattern pattern(String shown) {
    return Pattern.compile(
        Stream.of(shown.stripTrailing().split("(?m)(^ +)?\\.\\.\\.", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*")),
        Pattern.DOTALL);
  }

  /** A command goes on after a line that ends in a backslash or a bar. */
  private static List<Example> examples(Path page) throws IOException {
    Pattern example = Pattern.compile("(?m)^\\$ ((?:.*[\\\\|]\n)*.*)\n((?:(?!\\$ ).*\n)*+)");
    return Markdown.blocks(page, "console").stream()
        .flatMap(block -> example.matcher(block).results())
        .map(found -> new Example(found.group(1), found.group(2)))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      Stream<Path> markdown = docs.filter(file -> file.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(README), markdown).toList();
    }
  }
}
