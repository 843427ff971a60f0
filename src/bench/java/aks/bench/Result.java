package aks.bench;

import java.util.List;
import java.util.Locale;

/**
 * How one contender did in one row.
 *
 * @param seconds the median of the runs
 * @param peakKilobytes the largest of the runs
 * @param failure why there is no time; empty if there is one
 */
record Result(
    String row,
    String program,
    int threads,
    int runs,
    double seconds,
    long peakKilobytes,
    String failure) {
  static final String HEADER = "row\tprogram\tthreads\truns\tseconds\tpeak_kb\tfailure";

  static Result of(Row row, Contender contender, List<Timing> runs) {
    double[] times = runs.stream().mapToDouble(Timing::seconds).sorted().toArray();
    double median = (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
    long peak = runs.stream().mapToLong(Timing::peakKilobytes).max().orElseThrow();
    return new Result(
        row.id(), contender.name(), contender.threads(), runs.size(), median, peak, "");
  }

  static Result failed(Row row, Contender contender, Exception cause) {
    String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    String oneLine = message.replaceAll("[^ -~]+", " ");
    return new Result(row.id(), contender.name(), contender.threads(), 0, 0, 0, oneLine);
  }

  static Result parse(String line) {
    String[] cells = line.split("\t", -1);
    return new Result(
        cells[0],
        cells[1],
        Integer.parseInt(cells[2]),
        Integer.parseInt(cells[3]),
        Double.parseDouble(cells[4]),
        Long.parseLong(cells[5]),
        cells.length > 6 ? cells[6] : "");
  }

  boolean succeeded() {
    return runs > 0;
  }

  String toLine() {
    return String.format(
            Locale.ROOT,
            "%s\t%s\t%d\t%d\t%.4f\t%d\t%s",
            row,
            program,
            threads,
            runs,
            seconds,
            peakKilobytes,
            failure)
        .stripTrailing();
  }
}
