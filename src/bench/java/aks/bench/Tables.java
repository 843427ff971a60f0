package aks.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The results as Markdown tables. */
final class Tables {
  private static final String NONE = "–";

  /** A line of a table: a row with one of its peers. The first peer is the one of the goal. */
  private record Line(Row row, Optional<Contender> peer, boolean first) {}

  private record Column(String heading, Function<Line, String> cell) {}

  private final Results results;

  Tables(Results results) {
    this.results = results;
  }

  /** Returns the table of these rows. */
  String comparison(List<Row> rows) {
    boolean oneThread =
        rows.stream().anyMatch(row -> results.find(row, Contender.AKS_ONE_THREAD).isPresent());
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Work", line -> line.row().work()));
    columns.add(new Column("aks", line -> timeAndThreads(line.row(), Contender.AKS)));
    columns.add(new Column("Peak memory", line -> memory(line.row())));
    columns.add(new Column("Peer", this::peer));
    columns.add(new Column("Peer ÷ aks", line -> peerRatio(line, Contender.AKS)));
    columns.add(new Column("Goal", this::goal));
    if (oneThread) {
      String one = Contender.AKS_ONE_THREAD;
      columns.add(new Column("`-j 1`", line -> time(line.row(), one)));
      columns.add(new Column("Peer ÷ `-j 1`", line -> peerRatio(line, one)));
      columns.add(new Column("`-j 1` ÷ aks", line -> text(ratio(line.row(), one, Contender.AKS))));
    }
    List<List<String>> cells = new ArrayList<>();
    for (Row row : rows) {
      for (Line line : lines(row)) {
        cells.add(columns.stream().map(column -> column.cell().apply(line)).toList());
      }
    }
    return markdown(columns.stream().map(Column::heading).toList(), cells);
  }

  /** Returns the table of the fitted exponents. */
  static String exponents(List<Series> all) {
    List<List<String>> cells = new ArrayList<>();
    for (Series series : all) {
      List<Series.Point> fitted = series.fitted();
      cells.add(
          List.of(
              series.curve().label,
              String.valueOf(series.threads()),
              Math.round(fitted.get(0).digits())
                  + " to "
                  + Math.round(fitted.get(fitted.size() - 1).digits()),
              series.exponentText(),
              String.valueOf(Curve.THEORETICAL_EXPONENT)));
    }
    return markdown(
        List.of("Program", "Threads", "Fitted on log₁₀ n", "Measured exponent", "In theory"),
        cells);
  }

  private static List<Line> lines(Row row) {
    List<Line> lines = new ArrayList<>();
    for (Contender contender : row.contenders()) {
      if (contender.isPeer()) {
        lines.add(new Line(row, Optional.of(contender), lines.isEmpty()));
      }
    }
    return lines.isEmpty() ? List.of(new Line(row, Optional.empty(), true)) : lines;
  }

  private String time(Row row, String program) {
    return results
        .find(row, program)
        .map(result -> result.succeeded() ? Figures.seconds(result.seconds()) : "failed")
        .orElse(NONE);
  }

  private String timeAndThreads(Row row, String program) {
    return time(row, program)
        + results.timed(row, program).map(r -> " on " + Figures.threads(r.threads())).orElse("");
  }

  private String peer(Line line) {
    if (line.peer().isEmpty()) {
      return NONE;
    }
    Contender peer = line.peer().get();
    String sample = peer.sample().isEmpty() ? "" : ", scaled from " + peer.sample();
    return peer.name() + ": " + timeAndThreads(line.row(), peer.name()) + sample;
  }

  private String memory(Row row) {
    Optional<Result> result = results.timed(row, Contender.AKS);
    if (result.isEmpty()) {
      return NONE;
    }
    long megabytes = (result.get().peakKilobytes() + 1023) / 1024;
    String limit = (megabytes > row.megabytes() ? " (**over** " : " (limit ") + row.megabytes();
    return megabytes + " MB" + (row.megabytes() == 0 ? "" : limit + ")");
  }

  private String goal(Line line) {
    double goal = line.row().goal();
    if (goal == 0 || !line.first()) {
      return NONE;
    }
    String wanted = goal >= 1 ? Figures.plain(goal) : "1/" + Figures.plain(1 / goal);
    return line.peer()
        .flatMap(peer -> ratio(line.row(), peer.name(), Contender.AKS))
        .map(ratio -> wanted + (ratio >= goal ? ", met" : ", **missed**"))
        .orElse(wanted);
  }

  private String peerRatio(Line line, String program) {
    return text(line.peer().flatMap(peer -> ratio(line.row(), peer.name(), program)));
  }

  private Optional<Double> ratio(Row row, String numerator, String denominator) {
    return results
        .timed(row, numerator)
        .flatMap(top -> results.timed(row, denominator).map(low -> top.seconds() / low.seconds()));
  }

  private static String text(Optional<Double> ratio) {
    return ratio.map(Figures::rounded).orElse(NONE);
  }

  private static String markdown(List<String> headings, List<List<String>> cells) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(headings);
    lines.add(Collections.nCopies(headings.size(), "---"));
    lines.addAll(cells);
    StringBuilder table = new StringBuilder();
    lines.forEach(line -> table.append("| ").append(String.join(" | ", line)).append(" |\n"));
    return table.toString();
  }
}
