package aks.bench;

import java.util.List;

/**
 * One piece of work, and the programs that do it side by side.
 *
 * @param id the name by which the row is picked
 * @param work its description, in Markdown
 * @param goal the least wanted ratio of the first peer's time to that of aks; 0 if there is none
 * @param megabytes the most resident memory that aks may take; 0 if there is no limit
 */
record Row(
    String id, Table table, String work, List<Contender> contenders, double goal, int megabytes) {

  /** The tables of the report. The rows of SCALING are seen in the plot. */
  enum Table {
    STARTUP,
    AKS,
    BERNSTEIN,
    SPECIAL,
    PROOFS,
    SCALING
  }

  Row(String id, Table table, String work, Contender... contenders) {
    this(id, table, work, List.of(contenders), 0, 0);
  }

  Row timesFaster(double ratio) {
    return new Row(id, table, work, contenders, ratio, megabytes);
  }

  Row atMostTimesSlower(double ratio) {
    return timesFaster(1 / ratio);
  }

  Row withinMegabytes(int limit) {
    return new Row(id, table, work, contenders, goal, limit);
  }
}
