package org.crossmul.harness.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.api.Spelling;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.operations.Operation;
import org.crossmul.harness.plan.Plan.Cell;
import org.crossmul.harness.plan.Plan.Exam;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.roster.Platform;
import org.crossmul.harness.roster.Profile;
import org.crossmul.harness.roster.Roster;
import org.crossmul.harness.roster.Survey;
import org.crossmul.harness.timing.SamplingPlan;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.results.Workload.Layout;

/** Turns a request and a roster into a plan, or refuses them. */
public final class Planner {
  /** Without {@code --baseline}, the first of these that takes part, or else the first engine. */
  private static final List<String> BASELINES = List.of("openblas", "vector");

  private final Request request;
  private final Roster roster;

  private Planner(Request request, Roster roster) {
    this.request = request;
    this.roster = roster;
  }

  public static Plan plan(Request request, Roster roster, Shard shard) {
    Planner planner = new Planner(request, roster);
    if (request.engines().isEmpty()) {
      planner.checkNamedPlugins();
    } else {
      planner.checkNamedEngines();
    }
    Plan plan = planner.plan(shard);
    if (plan.entrants().stream().noneMatch(Entrant::isAvailable)) {
      throw new UsageException("no engine can run here; see 'crossmul engines'");
    }
    return plan;
  }

  /** Plans for those of the roster that can run, however few. */
  public static Plan planWhatFits(Request request, Roster roster) {
    return new Planner(request, roster).plan(Shard.WHOLE);
  }

  private Plan plan(Shard shard) {
    checkMemory();
    List<Entrant> entrants =
        roster.entrants().stream()
            .filter(entrant -> !entrant.profile().incomplete() && takesPart(entrant))
            .toList();
    List<Entrant> running = entrants.stream().filter(Entrant::isAvailable).toList();
    List<Exam> exams = request.verifying().isPresent() ? exams(running) : List.of();
    List<Cell> cells = cells(running);
    Optional<String> baseline =
        request.timing().flatMap(t -> baseline(t.baseline(), running)).map(Entrant::name);
    int forks =
        request
            .timing()
            .flatMap(Request.Timing::forks)
            .orElse(
                SamplingPlan.leastForks(request.effort(), running.size(), request.hasOwnSizes()));
    return new Plan(
        request,
        roster,
        entrants,
        shard.shareOf(exams),
        shareOf(cells, shard, baseline),
        forks,
        baseline,
        shard,
        fingerprint(exams, cells, forks));
  }

  private void checkMemory() {
    long heap = roster.platforms().stream().mapToLong(Platform::heapBytes).min().orElseThrow();
    for (Operation operation : request.operations()) {
      for (Shape shape : request.sizesOf(operation)) {
        operation.checkSize(shape);
        double needed = operation.bytesNeeded(shape);
        // A default size that does not fit is skipped instead.
        if (needed > heap && request.hasOwnSizes()) {
          throw new UsageException(
              String.format(
                  Locale.ROOT,
                  "%s at size %s needs about %.2f GB of memory, and the heap holds %.2f GB;"
                      + " choose a smaller size, or start java with a larger -Xmx",
                  operation.name(),
                  shape,
                  needed / 1e9,
                  heap / 1e9));
        }
      }
    }
  }

  /** Minutes on the built-in engines are not what someone wants whose own plugin did not load. */
  private void checkNamedPlugins() {
    List<Survey.Problem> named = roster.problems().stream().filter(Survey.Problem::named).toList();
    if (!named.isEmpty()
        && named.stream().noneMatch(Survey.Problem::fatal)
        && !roster.hasNamedPlugin()) {
      throw new UsageException(
          named.stream().map(Survey.Problem::message).collect(Collectors.joining("\n")));
    }
  }

  private void checkNamedEngines() {
    for (Entrant entrant : roster.entrants()) {
      Profile profile = entrant.profile();
      if (profile.incomplete()) {
        var option =
            profile.options().stream().filter(o -> o.defaultValue() == null).toList().get(0);
        throw new UsageException(
            "%s needs an option: write %s:%s=... (%s)"
                .formatted(
                    entrant.name(), profile.engine().id(), option.key(), option.description()));
      }
      if (!entrant.isAvailable()) {
        throw new UsageException(
            entrant.name() + " is unavailable: " + profile.engine().unavailable());
      }
      if (!takesPart(entrant)) {
        throw new UsageException(
            "%s offers only %s; name one with --ops"
                .formatted(entrant.name(), profile.operations().stream().sorted().toList()));
      }
    }
  }

  private boolean takesPart(Entrant entrant) {
    return entrant.profile().defect() != null
        || request.operations().stream().anyMatch(op -> entrant.profile().supports(op.name()));
  }

  private List<Exam> exams(List<Entrant> entrants) {
    List<Exam> exams = new ArrayList<>();
    for (Operation operation : request.operations()) {
      in(operation, entrants).forEach(entrant -> exams.add(new Exam(entrant, operation.name())));
    }
    return exams;
  }

  private List<Cell> cells(List<Entrant> entrants) {
    List<Cell> cells = new ArrayList<>();
    for (Operation operation : request.operations()) {
      for (Workload workload : workloads(operation)) {
        in(operation, entrants).forEach(entrant -> cells.add(new Cell(entrant, workload)));
      }
    }
    return cells;
  }

  private static Stream<Entrant> in(Operation operation, List<Entrant> entrants) {
    return entrants.stream().filter(entrant -> entrant.profile().supports(operation.name()));
  }

  private List<Workload> workloads(Operation operation) {
    List<Layout> layouts =
        request
            .timing()
            .map(
                t ->
                    operation.name().equals(Results.MULTIPLY) ? t.layouts() : List.of(Layout.PLAIN))
            .orElse(List.of());
    List<Workload> workloads = new ArrayList<>();
    for (int threads : request.threads()) {
      for (Shape shape : request.sizesOf(operation)) {
        layouts.forEach(l -> workloads.add(new Workload(operation.name(), shape, threads, l)));
      }
    }
    return workloads;
  }

  private static Optional<Entrant> baseline(Optional<String> wanted, List<Entrant> entrants) {
    if (wanted.isPresent()) {
      List<String> names = entrants.stream().map(Entrant::name).toList();
      return Optional.of(
          find(wanted.get(), entrants)
              .orElseThrow(
                  () -> new UsageException(Spelling.unknown("baseline", wanted.get(), names))));
    }
    return Stream.concat(
            BASELINES.stream().flatMap(id -> find(id, entrants).stream()), entrants.stream())
        .findFirst();
  }

  private static Optional<Entrant> find(String nameOrSpec, List<Entrant> entrants) {
    return entrants.stream()
        .filter(
            entrant -> {
              Engine engine = entrant.profile().engine();
              return engine.name().equals(nameOrSpec) || engine.spec().equals(nameOrSpec);
            })
        .findFirst();
  }

  /** A shard also times the baseline on each of its workloads, to compare on one machine. */
  private static List<Cell> shareOf(List<Cell> cells, Shard shard, Optional<String> baseline) {
    Set<Cell> baselines =
        cells.stream()
            .filter(cell -> baseline.equals(Optional.of(cell.entrant().name())))
            .collect(Collectors.toSet());
    List<Cell> others = cells.stream().filter(cell -> !baselines.contains(cell)).toList();
    Set<Workload> shared = others.stream().map(Cell::workload).collect(Collectors.toSet());
    List<Cell> dealt =
        cells.stream()
            .filter(cell -> !baselines.contains(cell) || !shared.contains(cell.workload()))
            .toList();
    Set<Cell> mine = Set.copyOf(shard.shareOf(dealt));
    Set<Workload> workloads = mine.stream().map(Cell::workload).collect(Collectors.toSet());
    return cells.stream()
        .filter(
            c -> mine.contains(c) || (baselines.contains(c) && workloads.contains(c.workload())))
        .toList();
  }

  private String fingerprint(List<Exam> exams, List<Cell> cells, int forks) {
    List<Object> sweep =
        List.of(
            exams.stream().map(exam -> exam.entrant().name() + " " + exam.operation()).toList(),
            cells.stream().map(cell -> cell.entrant().name() + " " + describe(cell)).toList(),
            forks,
            request.verifying().flatMap(Request.Verifying::onlyCase).orElse(""),
            request.input().hash(),
            request.seed(),
            request.effort(),
            request.strict());
    return UUID.nameUUIDFromBytes(sweep.toString().getBytes(UTF_8)).toString();
  }

  private static String describe(Cell cell) {
    Workload w = cell.workload();
    return w.operation() + " " + w.shape() + " " + w.threads() + " " + w.layout();
  }
}
