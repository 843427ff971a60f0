package aks.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes the plot, and the parts of performance.md that stand between markers. */
final class Report {
  private Report() {}

  static void write(Path docs, List<Row> rows, Results results) throws IOException {
    Path file = docs.resolve("performance.md");
    String page = replace(Files.readString(file), "machine", results.machine() + ".\n");
    List<Series> series = Series.collect(rows, results);
    for (Row.Table table : Row.Table.values()) {
      List<Row> members = rows.stream().filter(row -> row.table() == table).toList();
      String text =
          table == Row.Table.SCALING
              ? Tables.exponents(series)
              : new Tables(results).comparison(members);
      page = replace(page, table.name().toLowerCase(Locale.ROOT), text);
    }
    Files.writeString(file, page);
    Files.writeString(docs.resolve("performance.svg"), Plot.draw(series));
  }

  private static String replace(String page, String name, String text) throws IOException {
    String begin = "<!-- benchmark: " + name + " -->\n";
    int start = page.indexOf(begin);
    int end = page.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IOException("performance.md lacks the markers of " + name);
    }
    return page.substring(0, start) + begin + "\n" + text + "\n" + page.substring(end);
  }
}
