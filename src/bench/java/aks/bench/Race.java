package aks.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs the contenders of a row in turns, so that a change in the machine's pace hits them alike.
 */
final class Race {
  /** A contender is run again until it has taken this long, or has had its share of runs. */
  private static final double SECONDS_EACH = 3;

  private static final int RUNS = 3;
  private static final int STARTUP_RUNS = 21;

  private Race() {}

  /** Returns a result for each contender. The failure of one does not stop the others. */
  static List<Result> run(Row row, Stopwatch stopwatch) throws InterruptedException {
    List<Lane> lanes = row.contenders().stream().map(Lane::new).toList();
    int rounds = row.table() == Row.Table.STARTUP ? STARTUP_RUNS : RUNS;
    for (int round = 0; round < rounds; round++) {
      for (Lane lane : lanes) {
        lane.runIfDue(stopwatch);
      }
    }
    return lanes.stream().map(lane -> lane.result(row)).toList();
  }

  private static final class Lane {
    private final Contender contender;
    private final List<Timing> runs = new ArrayList<>();
    private Optional<Exception> failure = Optional.empty();
    private double spentSeconds;

    Lane(Contender contender) {
      this.contender = contender;
    }

    void runIfDue(Stopwatch stopwatch) throws InterruptedException {
      if (failure.isPresent() || spentSeconds >= SECONDS_EACH) {
        return;
      }
      try {
        double before = stopwatch.totalSeconds();
        runs.add(contender.trial().run(stopwatch));
        spentSeconds += stopwatch.totalSeconds() - before;
      } catch (IOException | RuntimeException e) {
        failure = Optional.of(e);
      }
    }

    Result result(Row row) {
      return failure
          .map(cause -> Result.failed(row, contender, cause))
          .orElseGet(() -> Result.of(row, contender, runs));
    }
  }
}
