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
  private final Set<EngineKey> engines = new LinkedHashSet<>();
  private final Map<String, Set<String>> enginesByOperation = new LinkedHashMap<>();
  private final Set<Entry> failures = new HashSet<>();
  private final boolean namesTypes;
  private final List<TimingTable> tables;

  public Analysis(Results results) {
    this.results = results;
    results.engines().forEach(engine -> engines.add(EngineKey.of(engine)));
    for (Verdict verdict : results.verdicts()) {
      register(verdict.engine(), verdict.operation(), verdict.status() == Verdict.Status.FAILED);
    }
    for (Timing timing : results.timings()) {
      boolean failed = timing.status() == Timing.Status.FAILED;
      register(timing.engine(), timing.workload().operation(), failed);
    }
    results.accuracy().forEach(point -> register(point.engine(), point.operation(), false));
    results
        .leafCounts()
        .forEach(count -> engines.add(EngineKey.of(count.engine(), Results.MULTIPLY)));
    namesTypes = EngineKey.namesTypes(engines);
    tables = TimingTable.of(results, this::isRankable);
  }

  public Results results() {
    return results;
  }

  /** Returns all engines, in the order of the run. */
  public List<EngineKey> engineKeys() {
    return List.copyOf(engines);
  }

  /** Returns the name of each engine once, in the order of the run. */
  public List<String> engines() {
    return engines.stream().map(EngineKey::name).distinct().toList();
  }

  /**
   * Returns the engines that were verified or planned for an operation, in the order of the run.
   */
  public List<String> engines(String operation) {
    return engines.stream()
        .filter(engine -> takesPart(engine, operation))
        .map(EngineKey::name)
        .toList();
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

  private boolean takesPart(EngineKey engine, String operation) {
    return engine.type() == Results.typeOf(operation) && takesPart(engine.name(), operation);
  }

  /** Returns whether reports on this run say which type each figure is for. */
  public boolean namesTypes() {
    return namesTypes;
  }

  /** Returns a text with a type after it, if this run {@linkplain #namesTypes names types}. */
  public String typed(String text, Engine.Type type) {
    return Labels.typed(text, type, namesTypes);
  }

  /** Returns what reports on this run call an operation: "multiply", or "multiply (float32)". */
  public String label(String operation) {
    return Labels.operation(operation, namesTypes);
  }

  /** Returns the operations: products first, the others in the order of the run. */
  public List<String> operations() {
    return enginesByOperation.keySet().stream()
        .sorted(comparing((String name) -> !Results.isProduct(name)).thenComparing(Results::typeOf))
        .toList();
  }

  /** Returns the operations that a report opens with: the products, or else the first. */
  public List<String> mainOperations() {
    List<String> all = operations();
    return all.stream().filter(name -> Results.isProduct(name) || name.equals(all.get(0))).toList();
  }

  /** Returns the tables of an operation: plain operands first, and fewer threads first. */
  public List<TimingTable> timingTables(String operation) {
    return tables.stream().filter(table -> table.operation().equals(operation)).toList();
  }

  /**
   * Returns whether an engine can be trusted in an operation. It has failed if its verdict or any
   * timed call did, and also if its products of that type are wrong, since all other operations are
   * built on them.
   */
  public Trust trust(String engine, String operation) {
    if (failures.contains(new Entry(engine, operation))
        || failures.contains(new Entry(engine, Results.product(Results.typeOf(operation))))) {
      return Trust.FAILED;
    }
    return results
        .verdict(engine, operation)
        .map(verdict -> verdict.status() == Verdict.Status.PASSED ? Trust.PASSED : Trust.WARNED)
        .orElseGet(() -> withoutVerdict(EngineKey.of(engine, operation)));
  }

  /** Returns the trust in an engine over all of its operations. */
  public Trust trust(EngineKey engine) {
    return operations().stream()
        .filter(operation -> takesPart(engine, operation))
        .map(operation -> trust(engine.name(), operation))
        .reduce(Trust::and)
        .orElseGet(() -> withoutVerdict(engine));
  }

  /** Returns the trust in each engine, in the order of the run. */
  public Map<EngineKey, Trust> trustByEngine() {
    Map<EngineKey, Trust> trust = new LinkedHashMap<>();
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

  private Trust withoutVerdict(EngineKey engine) {
    return results.engine(engine.name(), engine.type()).map(Engine::unavailable).isPresent()
        ? Trust.UNAVAILABLE
        : Trust.NOT_VERIFIED;
  }

  private void register(String engine, String operation, boolean failed) {
    engines.add(EngineKey.of(engine, operation));
    enginesByOperation.computeIfAbsent(operation, name -> new HashSet<>()).add(engine);
    if (failed) {
      failures.add(new Entry(engine, operation));
    }
  }

  private record Entry(String engine, String operation) {}
}
