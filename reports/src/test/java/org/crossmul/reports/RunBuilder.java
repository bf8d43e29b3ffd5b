package org.crossmul.reports;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.LoadFailure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/** Builds results for tests, a line for each fact. Engines are entered as they are mentioned. */
public final class RunBuilder {
  public static final Instant START = Instant.parse("2026-01-05T09:30:00Z");

  private final Map<EngineKey, Engine> engines = new LinkedHashMap<>();
  private final List<LoadFailure> loadFailures = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<Accuracy> accuracy = new ArrayList<>();
  private final List<Timing> timings = new ArrayList<>();
  private final List<LeafCount> leafCounts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private String id = "run";
  private String plan = "plan";
  private String cpu = "Example CPU";
  private double yardstick = 0.002;
  private Instant started = START;
  private boolean completed = true;
  private String baseline;
  private Run.Shards shards;
  private Run.Revision revision;
  private Run.Input input;

  /** Makes this the run of the commit with this number, an hour after the one before. */
  public RunBuilder commit(int number) {
    id = "run-" + number;
    started = START.plusSeconds(3600L * number);
    revision = new Run.Revision(hash(number), "main", started);
    return this;
  }

  public static String hash(int commit) {
    return Text.digest("commit " + commit).repeat(5);
  }

  public RunBuilder id(String id) {
    this.id = id;
    return this;
  }

  public RunBuilder revision(Run.Revision revision) {
    this.revision = revision;
    return this;
  }

  public RunBuilder started(Instant started) {
    this.started = started;
    return this;
  }

  public RunBuilder shard(String plan, int index, int count) {
    this.plan = plan;
    shards = new Run.Shards(List.of(index), count);
    return id("shard-" + index);
  }

  public RunBuilder machine(String cpu, double yardstick) {
    this.cpu = cpu;
    this.yardstick = yardstick;
    return this;
  }

  public RunBuilder baseline(String baseline) {
    this.baseline = baseline;
    return this;
  }

  public RunBuilder interrupted() {
    completed = false;
    return this;
  }

  public RunBuilder input(Run.Input input) {
    this.input = input;
    return this;
  }

  public RunBuilder note(String note) {
    notes.add(note);
    return this;
  }

  public RunBuilder add(Engine engine) {
    engines.put(EngineKey.of(engine), engine);
    return this;
  }

  public RunBuilder add(LoadFailure failure) {
    loadFailures.add(failure);
    return this;
  }

  public RunBuilder add(Verdict verdict) {
    verdicts.add(verdict);
    return mention(verdict.engine(), verdict.operation());
  }

  public RunBuilder add(Accuracy point) {
    accuracy.add(point);
    return mention(point.engine(), point.operation());
  }

  public RunBuilder add(Timing timing) {
    timings.add(timing);
    return mention(timing.engine(), timing.workload().operation());
  }

  public RunBuilder add(LeafCount count) {
    leafCounts.add(count);
    return mention(count.engine(), Results.MULTIPLY);
  }

  public RunBuilder passes(String... names) {
    Stream.of(names)
        .forEach(name -> verdict(name, Results.MULTIPLY, Verdict.Status.PASSED, SampleRuns.PASSED));
    return this;
  }

  public RunBuilder fails(String name) {
    return verdict(
        name, Results.MULTIPLY, Verdict.Status.FAILED, SampleRuns.wrongSign("small-shapes"));
  }

  public RunBuilder verdict(
      String engine, String operation, Verdict.Status status, Check... checks) {
    return add(new Verdict(engine, operation, status, null, 1.5, List.of(checks), List.of()));
  }

  /** Adds a product on one thread, with one fork of these samples. */
  public RunBuilder times(String engine, int n, double... samples) {
    return times(engine, SampleRuns.product(n), samples);
  }

  public RunBuilder times(String engine, Workload workload, double... samples) {
    var fork = new Timing.Fork(Arrays.stream(samples).boxed().toList(), 0.0, 1.0);
    return add(
        new Timing(engine, "local", workload, Timing.Status.OK, null, Map.of(), List.of(fork)));
  }

  /** Adds a product on one thread that was timed in turns, in a fork for each of these times. */
  public RunBuilder forks(String engine, int n, double... seconds) {
    return forks(engine, SampleRuns.product(n), 0, 1, seconds);
  }

  /** Fork number i of every engine is in one group. */
  public RunBuilder forks(
      String engine, Workload workload, double bytes, double cores, double... seconds) {
    List<Timing.Fork> forks =
        IntStream.range(0, seconds.length)
            .mapToObj(
                i ->
                    new Timing.Fork(
                        List.of(seconds[i]), bytes, cores, "group " + i, null, 1e-6, 2e-6))
            .toList();
    return add(
        new Timing(
            engine,
            "local",
            workload,
            Timing.Status.OK,
            null,
            Map.of(),
            forks,
            Timing.TURNS,
            null));
  }

  public RunBuilder lacks(String engine, Workload workload, Timing.Status status, String reason) {
    return add(new Timing(engine, "local", workload, status, reason, Map.of(), List.of()));
  }

  public Results build() {
    var run =
        new Run(
            id,
            "0.1.0",
            "crossmul compare",
            started,
            154,
            completed,
            42,
            Run.Effort.DEFAULT,
            false,
            baseline,
            plan,
            shards,
            revision,
            input,
            notes);
    var environment =
        new Environment(
            "local",
            cpu,
            2,
            24L << 30,
            "Linux 6.1 amd64",
            "OpenJDK 64-Bit Server VM",
            "17.0.15",
            List.of(yardstick),
            107.0,
            List.of(),
            214.0);
    return new Results(
        run,
        List.of(environment),
        List.copyOf(engines.values()),
        loadFailures,
        verdicts,
        accuracy,
        timings,
        leafCounts);
  }

  private RunBuilder mention(String name, String operation) {
    engines.computeIfAbsent(
        EngineKey.of(name, operation),
        key -> SampleRuns.engine(name, key.type(), Engine.Bound.COMPONENTWISE, Map.of()));
    return this;
  }
}
