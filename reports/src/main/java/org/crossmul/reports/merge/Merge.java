package org.crossmul.reports.merge;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Units;

/**
 * Combines results. The shards of a run share their engines. So do separate runs that complement
 * each other, such as a {@code verify} and a {@code bench}. But an engine gets the number of its
 * run added to its name if two runs both measured it, or if its code may differ between them.
 */
public final class Merge {
  private Merge() {}

  public static Results of(List<Results> parts) throws ResultsException {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("there are no results to merge");
    }
    Map<Boolean, List<Results>> bySharded =
        parts.stream().distinct().collect(groupingBy(part -> part.run().shards() != null));
    List<Results> runs = new ArrayList<>();
    List<Results> shards = bySharded.get(true);
    if (shards != null) {
      runs.add(ofShards(shards));
    }
    runs.addAll(bySharded.getOrDefault(false, List.of()));
    return runs.size() == 1 ? runs.get(0) : ofRuns(runs);
  }

  /** If a shard was run more than once, a finished attempt is preferred, and then the latest. */
  private static Results ofShards(List<Results> shards) throws ResultsException {
    Run first = shards.get(0).run();
    for (Results shard : shards) {
      requireSamePlan(first, shard.run());
    }
    Comparator<Results> attempts =
        comparing((Results shard) -> shard.run().completed())
            .thenComparing(shard -> shard.run().started());
    Set<Integer> covered = new HashSet<>();
    List<Results> kept = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Results shard : shards.stream().sorted(attempts.reversed()).toList()) {
      if (covered.addAll(shardsOf(shard.run()).indices())) {
        kept.add(shard);
      } else {
        notes.add(
            "Shard "
                + describe(shard.run())
                + " was given more than once; its last finished attempt is used.");
      }
    }
    kept.sort(comparing(shard -> shardsOf(shard.run()).indices().get(0)));
    return kept.size() == 1 && notes.isEmpty()
        ? kept.get(0)
        : Union.of(kept, new Run.Shards(List.copyOf(covered), shardsOf(first).count()), notes);
  }

  private static void requireSamePlan(Run first, Run other) throws ResultsException {
    boolean samePlan =
        first.plan().equals(other.plan()) && shardsOf(first).count() == shardsOf(other).count();
    if (!samePlan || differInCommit(first, other)) {
      throw new ResultsException(
          "Shard %s and shard %s are not parts of one run: their %s differ. Merge only shards that one command made, with nothing but --shard changed."
              .formatted(describe(first), describe(other), samePlan ? "commits" : "options"));
    }
  }

  private static Results ofRuns(List<Results> runs) {
    List<Results> named = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Results run = runs.get(i);
      List<Results> others = new ArrayList<>(runs);
      others.remove(i);
      String suffix = " (run " + (i + 1) + ")";
      Map<String, String> names = new HashMap<>();
      run.engines().stream()
          .filter(engine -> others.stream().anyMatch(other -> clashes(engine, run, other)))
          .forEach(engine -> names.put(engine.name(), engine.name() + suffix));
      named.add(Renaming.of(run, name -> names.getOrDefault(name, name)));
      String when = Units.moment(run.run().started());
      String commit = commit(run.run()).map(hash -> ", commit " + Labels.commit(hash)).orElse("");
      notes.add("Run " + (i + 1) + ", " + when + commit + ": " + run.run().command());
    }
    return Union.of(named, runs.get(0).run().shards(), notes);
  }

  private static boolean clashes(Engine engine, Results run, Results other) {
    Optional<Engine> sameName = other.engine(engine.name(), engine.type());
    if (sameName.isEmpty()) {
      return false;
    }
    boolean sameCode =
        sameName.get().spec().equals(engine.spec())
            && sameName.get().source().equals(engine.source())
            && !differInCommit(run.run(), other.run());
    return !sameCode || !Collections.disjoint(workloads(run, engine), workloads(other, engine));
  }

  private static Set<Workload> workloads(Results run, Engine engine) {
    return run.timings().stream()
        .filter(EngineKey.of(engine)::ran)
        .map(Timing::workload)
        .collect(toSet());
  }

  private static boolean differInCommit(Run a, Run b) {
    return commit(a).isPresent() && commit(b).isPresent() && !commit(a).equals(commit(b));
  }

  private static Optional<String> commit(Run run) {
    return Optional.ofNullable(run.revision()).map(Run.Revision::commit);
  }

  private static Run.Shards shardsOf(Run run) {
    return requireNonNull(run.shards());
  }

  private static String describe(Run shard) {
    return Labels.shards(shardsOf(shard));
  }
}
