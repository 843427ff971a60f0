package aks.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The tables in {@code ../shared/vectors}. A test that asks for one is skipped in their absence.
 */
public final class SharedVectors {
  private static final Path FOLDER = Path.of("..", "shared", "vectors");

  private SharedVectors() {}

  /**
   * Returns the path of a file in the folder. Call it from a test's body, so that the skip shows.
   */
  public static Path path(String name) {
    assumeTrue(Files.isDirectory(FOLDER), FOLDER + " is absent");
    return FOLDER.resolve(name);
  }

  /** Returns the rows of a table, each a map from column name to cell. */
  public static List<Map<String, String>> rows(String name) {
    try {
      List<String> lines = Files.readAllLines(path(name));
      String[] header = lines.get(0).split("\t", -1);
      return lines.stream().skip(1).map(line -> row(header, line.split("\t", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> row(String[] header, String[] cells) {
    Map<String, String> row = new HashMap<>();
    for (int i = 0; i < header.length; i++) {
      row.put(header[i], cells[i]);
    }
    return row;
  }
}
