package org.crossmul.reports.analysis;

import static java.util.Comparator.comparing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Workload;

/** Results, arranged by operation and engine. */
public final class Analysis {
  private final Results results;
  private final Set<String> engines = new LinkedHashSet<>();
  private final Map<String, Set<String>> enginesByOperation = new LinkedHashMap<>();
  private final Set<Entry> failures = new HashSet<>();
  private final List<TimingTable> tables;

  public Analysis(Results results) {
    this.results = results;
    results.engines().forEach(engine -> engines.add(engine.name()));
    for (Verdict verdict : results.verdicts()) {
      register(verdict.engine(), verdict.operation(), verdict.status() == Verdict.Status.FAILED);
    }
    for (Timing timing : results.timings()) {
      boolean failed = timing.status() == Timing.Status.FAILED;
      register(timing.engine(), timing.workload().operation(), failed);
    }
    results.accuracy().forEach(point -> register(point.engine(), point.operation(), false));
    results.leafCounts().forEach(count -> engines.add(count.engine()));
    tables = TimingTable.of(results, this::isRankable);
  }

  public Results results() {
    return results;
  }

  /** Returns the names of all engines, in the order of the run. */
  public List<String> engines() {
    return List.copyOf(engines);
  }

  /**
   * Returns the engines that were verified or planned for an operation, in the order of the run.
   */
  public List<String> engines(String operation) {
    return engines.stream().filter(engine -> takesPart(engine, operation)).toList();
  }

  /** Returns the engines that may be ranked and drawn in an operation. */
  public List<String> rankableEngines(String operation) {
    return engines(operation).stream().filter(engine -> isRankable(engine, operation)).toList();
  }

  /** Returns whether an engine may be ranked and drawn in an operation. */
  public boolean isRankable(String engine, String operation) {
    return trust(engine, operation).isRankable();
  }

  public boolean takesPart(String engine, String operation) {
    return enginesByOperation.getOrDefault(operation, Set.of()).contains(engine);
  }

  /** Returns the operations: multiplication first, the others in the order of the run. */
  public List<String> operations() {
    return enginesByOperation.keySet().stream()
        .sorted(comparing(name -> !name.equals(Results.MULTIPLY)))
        .toList();
  }

  /** Returns the tables of an operation: plain operands first, and fewer threads first. */
  public List<TimingTable> timingTables(String operation) {
    return tables.stream().filter(table -> table.operation().equals(operation)).toList();
  }

  /**
   * Returns whether an engine can be trusted in an operation. It has failed if its verdict or any
   * timed call did, and also if its products are wrong, since all other operations are built on
   * them.
   */
  public Trust trust(String engine, String operation) {
    if (failures.contains(new Entry(engine, operation))
        || failures.contains(new Entry(engine, Results.MULTIPLY))) {
      return Trust.FAILED;
    }
    return results
        .verdict(engine, operation)
        .map(verdict -> verdict.status() == Verdict.Status.PASSED ? Trust.PASSED : Trust.WARNED)
        .orElseGet(() -> withoutVerdict(engine));
  }

  /** Returns the trust in an engine over all of its operations. */
  public Trust trust(String engine) {
    return operations().stream()
        .filter(operation -> takesPart(engine, operation))
        .map(operation -> trust(engine, operation))
        .reduce(Trust::and)
        .orElseGet(() -> withoutVerdict(engine));
  }

  /** Returns the trust in each engine, in the order of the run. */
  public Map<String, Trust> trustByEngine() {
    Map<String, Trust> trust = new LinkedHashMap<>();
    engines.forEach(engine -> trust.put(engine, trust(engine)));
    return trust;
  }

  /** Returns the table that a workload belongs to, if anything was planned on it. */
  public Optional<TimingTable> timingTable(Workload workload) {
    return timingTables(workload.operation()).stream()
        .filter(s -> s.threads() == workload.threads() && s.layout() == workload.layout())
        .findFirst();
  }

  /** Returns an operation's time ÷ that of one product on the same engine, size and threads. */
  public Ratio costInProducts(TimingTable table, String engine, Shape shape) {
    return timingTables(Results.MULTIPLY).stream()
        .filter(products -> !table.isProduct() && products.threads() == table.threads())
        .findFirst()
        .flatMap(products -> products.finished(engine, shape))
        .flatMap(product -> table.finished(engine, shape).map(own -> Ratio.between(own, product)))
        .orElse(Ratio.NONE);
  }

  /** Returns the errors of one engine on one kind of input, from the smallest shape up. */
  public List<Accuracy> accuracy(String engine, String operation, Accuracy.Input input) {
    return results.accuracy().stream()
        .filter(
            p -> p.input() == input && p.engine().equals(engine) && p.operation().equals(operation))
        .sorted(comparing(Accuracy::shape))
        .toList();
  }

  private Trust withoutVerdict(String engine) {
    return results.engine(engine).map(Engine::unavailable).isPresent()
        ? Trust.UNAVAILABLE
        : Trust.NOT_VERIFIED;
  }

  private void register(String engine, String operation, boolean failed) {
    engines.add(engine);
    enginesByOperation.computeIfAbsent(operation, name -> new HashSet<>()).add(engine);
    if (failed) {
      failures.add(new Entry(engine, operation));
    }
  }

  private record Entry(String engine, String operation) {}
}
