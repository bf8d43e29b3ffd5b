package org.crossmul.reports.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/**
 * Timings for the tools that track benchmarks. Each holds the finished timings of the engines that
 * have not failed, in nanoseconds, under names that are unique and the same in every run.
 */
public final class BenchmarkExports {
  static final double NANOSECONDS = 1e9;

  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final Results results;
  private final List<Timing> timings = new ArrayList<>();

  public BenchmarkExports(Analysis analysis) {
    results = analysis.results();
    for (String operation : analysis.operations()) {
      for (TimingTable table : analysis.timingTables(operation)) {
        table.rankableEngines().stream().flatMap(table::measured).forEach(timings::add);
      }
    }
  }

  /** Returns what JMH writes with {@code -rf json}. */
  public JsonNode jmh() {
    ArrayNode benchmarks = JSON.arrayNode();
    Map<String, String> engines = JmhJson.parameters(timings.stream().map(Timing::engine).toList());
    for (Timing timing : timings) {
      String engine = requireNonNull(engines.get(timing.engine()));
      benchmarks.add(JmhJson.of(timing, engine, results.environment(timing.environment())));
    }
    return benchmarks;
  }

  /** Returns github-action-benchmark's {@code customSmallerIsBetter} format. */
  public JsonNode githubActionBenchmark() {
    ArrayNode benchmarks = JSON.arrayNode();
    for (Timing timing : timings) {
      double nanoseconds = NANOSECONDS * timing.seconds();
      ObjectNode benchmark = benchmarks.addObject().put("name", name(timing));
      benchmark.put("unit", "ns/op").put("value", nanoseconds);
      benchmark.put("range", "± " + Units.decimals(nanoseconds * timing.spread(), 1));
      results
          .environment(timing.environment())
          .ifPresent(where -> benchmark.put("extra", Text.visible(where.machine())));
    }
    return benchmarks;
  }

  /** Returns the Bencher Metric Format, with the quartiles as the lower and upper value. */
  public JsonNode bencher() {
    ObjectNode benchmarks = JSON.objectNode();
    for (Timing timing : timings) {
      benchmarks
          .putObject(name(timing))
          .putObject("latency")
          .put("value", NANOSECONDS * timing.seconds())
          .put("lower_value", NANOSECONDS * Math.min(timing.seconds(), timing.percentile(25)))
          .put("upper_value", NANOSECONDS * Math.max(timing.seconds(), timing.percentile(75)));
    }
    return benchmarks;
  }

  private static String name(Timing timing) {
    Workload load = timing.workload();
    return Text.visible(load.operation() + " " + timing.engine() + " " + Labels.workload(load));
  }
}
