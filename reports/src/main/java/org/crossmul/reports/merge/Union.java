package org.crossmul.reports.merge;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;
import org.jspecify.annotations.Nullable;

/** Joins results in which a name and a type mean one engine. Of two verdicts the worse counts. */
final class Union {
  private final List<Results> parts;

  private Union(List<Results> parts) {
    this.parts = parts;
  }

  static Results of(List<Results> parts, Run.@Nullable Shards shards, List<String> notes) {
    var union = new Union(parts);
    Map<String, Environment> environments = new LinkedHashMap<>();
    List<Timing> timings = new ArrayList<>();
    for (Results part : parts) {
      Map<String, String> ids = new HashMap<>();
      part.environments().forEach(e -> ids.put(e.id(), addUnderFreeId(e, environments)));
      for (Timing t : part.timings()) {
        timings.add(t.withEnvironment(ids.getOrDefault(t.environment(), t.environment())));
      }
    }
    return new Results(
        union.run(shards, notes),
        List.copyOf(environments.values()),
        union.oneOfEach(
            Results::engines,
            EngineKey::of,
            BinaryOperator.minBy(comparing(engine -> engine.unavailable() != null))),
        union.all(Results::loadFailures).distinct().toList(),
        union.oneOfEach(
            Results::verdicts,
            v -> List.of(v.engine(), v.operation()),
            BinaryOperator.maxBy(comparing(Verdict::status))),
        union.all(Results::accuracy).distinct().toList(),
        timings,
        union.all(Results::leafCounts).distinct().toList());
  }

  /** Adds an environment, with a number after its id if that is taken, and returns the id. */
  private static String addUnderFreeId(
      Environment environment, Map<String, Environment> environments) {
    String id = environment.id();
    for (int number = 2; environments.containsKey(id); number++) {
      id = environment.id() + "-" + number;
    }
    environments.put(id, environment.withId(id));
    return id;
  }

  private Run run(Run.@Nullable Shards shards, List<String> notes) {
    List<Run> runs = parts.stream().map(Results::run).toList();
    Run first = runs.get(0);
    boolean onePlan = runs.stream().allMatch(run -> run.plan().equals(first.plan()));
    return new Run(
        "merged-" + Text.digest(runs.stream().map(Run::id).collect(joining(" "))),
        runs.stream().map(Run::version).distinct().collect(joining(", ")),
        runs.stream().map(Run::command).distinct().collect(joining("\n")),
        Collections.min(runs, comparing(Run::started)).started(),
        runs.stream().mapToDouble(Run::elapsedSeconds).sum(),
        runs.stream().allMatch(Run::completed),
        first.seed(),
        Collections.min(runs, comparing(Run::effort)).effort(),
        runs.stream().allMatch(Run::strict),
        runs.stream().map(Run::baseline).filter(Objects::nonNull).findFirst().orElse(null),
        onePlan
            ? first.plan()
            : "merged-" + Text.digest(runs.stream().map(Run::plan).collect(joining(" "))),
        shards,
        agreed(runs, Run::revision),
        agreed(runs, Run::input),
        Stream.concat(runs.stream().flatMap(run -> run.notes().stream()), notes.stream())
            .distinct()
            .toList(),
        agreed(runs, Run::timingSeed));
  }

  /** Returns the value of all the runs that have one, or null if they differ. */
  private static <T> @Nullable T agreed(List<Run> runs, Function<Run, @Nullable T> fact) {
    List<T> known = runs.stream().map(fact).filter(Objects::nonNull).distinct().toList();
    return known.size() == 1 ? known.get(0) : null;
  }

  private <T> Stream<T> all(Function<Results, List<T>> list) {
    return parts.stream().flatMap(part -> list.apply(part).stream());
  }

  private <T> List<T> oneOfEach(
      Function<Results, List<T>> list, Function<T, Object> key, BinaryOperator<T> choose) {
    return List.copyOf(
        all(list).collect(toMap(key, item -> item, choose, LinkedHashMap::new)).values());
  }
}
