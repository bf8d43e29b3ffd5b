package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.text.Units;

/**
 * The runs of one commit, oldest first. A run that recorded no commit stands alone.
 *
 * @param label the short hash, or the time of a run without a commit
 * @param time when the commit was made or, where that is not known, first run
 */
record Commit(String label, String branch, Instant time, List<RunDigest> runs) {
  private static final DateTimeFormatter SHORT_TIME =
      DateTimeFormatter.ofPattern("MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Groups runs by commit, oldest first. */
  static List<Commit> of(List<RunDigest> runs) {
    return runs.stream()
        .sorted(comparing(digest -> digest.run().started()))
        .collect(
            groupingBy(
                digest -> revision(digest).map(Run.Revision::commit).orElse(digest.page()),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .map(Commit::ofRuns)
        .sorted(comparing(Commit::time))
        .toList();
  }

  /** Returns each engine's standing in all runs together: one failure is a failure. */
  Map<String, Trust> standings() {
    Map<String, Trust> standings = new LinkedHashMap<>();
    runs.forEach(
        run ->
            run.standings()
                .forEach((engine, standing) -> standings.merge(engine, standing, Trust::and)));
    return standings;
  }

  Optional<Trust> standing(String engine) {
    return runs.stream()
        .map(run -> run.standings().get(engine))
        .filter(Objects::nonNull)
        .reduce(Trust::and);
  }

  /** Returns the report that tells most about an engine: the last one with its standing here. */
  String page(String engine) {
    Optional<Trust> standing = standing(engine);
    return lastPage(run -> Optional.ofNullable(run.standings().get(engine)).equals(standing));
  }

  /** Returns the last report with a failure, or else the last. */
  String page() {
    return lastPage(run -> run.standings().containsValue(Trust.FAILED));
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
    Optional<Run.Revision> revision = revision(runs.get(0));
    Instant started = runs.get(0).run().started();
    Optional<String> hash = revision.map(Run.Revision::commit);
    return new Commit(
        hash.map(Labels::commit).orElseGet(() -> SHORT_TIME.format(started)),
        revision.map(Run.Revision::branch).orElse(""),
        revision.map(Run.Revision::time).orElse(started),
        runs);
  }

  private static Optional<Run.Revision> revision(RunDigest digest) {
    return Optional.ofNullable(digest.run().revision());
  }
}
