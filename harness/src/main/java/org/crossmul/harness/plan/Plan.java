package org.crossmul.harness.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.roster.Roster;
import org.crossmul.reports.results.Workload;

/**
 * Everything that one run, or one shard of it, will do.
 *
 * @param entrants those of the whole sweep, the unavailable ones included
 * @param forks the JVMs that each cell is timed in at least
 * @param baseline the name of the engine that speeds are relative to
 * @param fingerprint equal for all runs and shards of the same sweep
 */
public record Plan(
    Request request,
    Roster roster,
    List<Entrant> entrants,
    List<Exam> exams,
    List<Cell> cells,
    int forks,
    Optional<String> baseline,
    Shard shard,
    String fingerprint) {

  /** One engine to verify in one operation. */
  public record Exam(Entrant entrant, String operation) {}

  /** One engine to time on one workload. */
  public record Cell(Entrant entrant, Workload workload) {
    /** Returns what is the same for all the cells that one fork times. */
    public String series() {
      return workload.operation() + " on " + workload.threads();
    }
  }

  /** Returns whether the user set the number of forks. Otherwise close engines get further ones. */
  public boolean hasOwnForks() {
    return request.timing().flatMap(Request.Timing::forks).isPresent();
  }

  /** Returns the verification alone. */
  public Plan withoutCells() {
    return new Plan(
        request, roster, entrants, exams, List.of(), 0, Optional.empty(), shard, fingerprint);
  }

  /** Groups cells, keeping their order. */
  public static <K> Map<K, List<Cell>> grouped(List<Cell> cells, Function<Cell, K> key) {
    return cells.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
