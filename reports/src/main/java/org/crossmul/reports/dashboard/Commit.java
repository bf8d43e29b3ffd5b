package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Groups;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.document.Cell;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.text.Units;

/**
 * The runs of one commit, oldest first. A run that recorded no commit counts as a commit of its
 * own.
 *
 * @param label the short hash, or the time of a run without a commit
 * @param time when the commit was made or, where that is not known, first run
 * @param trustByEngine for each engine, in all runs together: one failure is a failure
 */
record Commit(
    String label,
    String branch,
    Instant time,
    List<RunDigest> runs,
    Map<EngineKey, Trust> trustByEngine) {
  private static final DateTimeFormatter SHORT_TIME =
      DateTimeFormatter.ofPattern("MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Groups runs by commit, oldest first. */
  static List<Commit> of(List<RunDigest> runs) {
    Stream<RunDigest> oldestFirst = runs.stream().sorted(comparing(run -> run.run().started()));
    return Groups.by(oldestFirst, run -> hash(run).orElse(run.page())).values().stream()
        .map(Commit::ofRuns)
        .sorted(comparing(Commit::time))
        .toList();
  }

  Optional<Trust> trust(EngineKey engine) {
    return Optional.ofNullable(trustByEngine.get(engine));
  }

  /**
   * Returns the report that tells most about an engine: the last one with the same verdict as the
   * commit.
   */
  String page(EngineKey engine) {
    return lastPage(run -> run.trustByEngine().get(engine) == trustByEngine.get(engine));
  }

  /** Returns the last report with a failure, or else the last. */
  String page() {
    return lastPage(run -> run.trustByEngine().containsValue(Trust.FAILED));
  }

  /** Returns the label, the branch and the time. */
  String description() {
    return label + (branch.isEmpty() ? "" : " on " + branch) + ", " + Units.moment(time);
  }

  private String lastPage(Predicate<RunDigest> wanted) {
    return runs.stream()
        .filter(wanted)
        .reduce((earlier, later) -> later)
        .orElse(runs.get(runs.size() - 1))
        .page();
  }

  private static Commit ofRuns(List<RunDigest> runs) {
    Optional<Run.Revision> revision = Optional.ofNullable(runs.get(0).run().revision());
    Instant started = runs.get(0).run().started();
    Map<EngineKey, Trust> trustByEngine = new LinkedHashMap<>();
    for (RunDigest run : runs) {
      run.trustByEngine()
          .forEach((engine, trust) -> trustByEngine.merge(engine, trust, Trust::and));
    }
    return new Commit(
        hash(runs.get(0)).map(Labels::commit).orElseGet(() -> SHORT_TIME.format(started)),
        revision.map(Run.Revision::branch).orElse(""),
        revision.map(Run.Revision::time).orElse(started),
        runs,
        trustByEngine);
  }

  /** Returns the label, as a link to a report. */
  Cell cell(String page) {
    return Cell.of(label).withLink(page).withHint(description());
  }

  private static Optional<String> hash(RunDigest digest) {
    return Optional.ofNullable(digest.run().revision()).map(Run.Revision::commit);
  }
}
