package org.crossmul.reports.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * One timing in JMH's JSON, with JMH's statistics: the mean, and Student's 99.9% interval for it.
 */
final class JmhJson {
  private static final double UPPER_TAIL = 0.9995;
  private static final double[] PERCENTILES = {
    0, 50, 90, 95, 99, 99.9, 99.99, 99.999, 99.9999, 100
  };

  private JmhJson() {}

  /**
   * Returns each engine's parameter. JMH Visualizer cuts a value at a space or {@code =}, so these
   * are replaced; a name without them stays as it is.
   */
  static Map<String, String> parameters(List<String> engines) {
    Map<String, String> parameters = new HashMap<>();
    Set<String> taken = new HashSet<>(engines);
    for (String engine : new TreeSet<>(engines)) {
      String parameter = Text.visible(engine).replace(' ', '_').replace('=', ':');
      while (!parameter.equals(engine) && !taken.add(parameter)) {
        parameter += "_";
      }
      parameters.put(engine, parameter);
    }
    return parameters;
  }

  static ObjectNode of(Timing timing, String engine, Optional<Environment> environment) {
    Workload workload = timing.workload();
    ObjectNode benchmark = JsonNodeFactory.instance.objectNode();
    benchmark.put("jmhVersion", "1.37");
    benchmark.put(
        "benchmark", "org.crossmul.Benchmark." + workload.operation().replaceAll("\\W", "_"));
    // JMH's threads are callers; the engine's own are a parameter.
    benchmark.put("mode", "avgt").put("threads", 1).put("forks", timing.forks().size());
    environment.ifPresent(
        jvm -> benchmark.put("jdkVersion", jvm.jvmVersion()).put("vmName", jvm.jvmName()));
    benchmark.put("measurementIterations", timing.forks().get(0).samples().size());
    benchmark
        .putObject("params")
        .put("engine", engine)
        .put("size", workload.shape().toString())
        .put("threads", Integer.toString(workload.threads()))
        .put("layout", Labels.layout(workload.layout()));
    List<List<Double>> nanoseconds =
        timing.forks().stream()
            .map(
                fork -> fork.samples().stream().map(s -> s * BenchmarkExports.NANOSECONDS).toList())
            .toList();
    benchmark.set("primaryMetric", metric(nanoseconds, "ns/op"));
    ObjectNode secondary = benchmark.putObject("secondaryMetrics");
    List<List<Double>> bytes =
        timing.forks().stream()
            .map(Timing.Fork::bytesPerCall)
            .filter(b -> b != null && Double.isFinite(b))
            .map(List::of)
            .toList();
    if (!bytes.isEmpty()) {
      secondary.set("gc.alloc.rate.norm", metric(bytes, "B/op"));
    }
    return benchmark;
  }

  private static ObjectNode metric(List<List<Double>> forks, String unit) {
    var samples =
        new DescriptiveStatistics(
            forks.stream().flatMap(List::stream).mapToDouble(Double::doubleValue).toArray());
    double mean = samples.getMean();
    double error = error(samples);
    ObjectNode metric =
        JsonNodeFactory.instance.objectNode().put("score", mean).put("scoreError", error);
    metric.putArray("scoreConfidence").add(mean - error).add(mean + error);
    ObjectNode percentiles = metric.putObject("scorePercentiles");
    for (double p : PERCENTILES) {
      percentiles.put(Double.toString(p), p == 0 ? samples.getMin() : samples.getPercentile(p));
    }
    metric.put("scoreUnit", unit);
    ArrayNode rawData = metric.putArray("rawData");
    for (List<Double> fork : forks) {
      fork.forEach(rawData.addArray()::add);
    }
    return metric;
  }

  /** As in JMH, two samples or fewer give NaN, which is written as a string. */
  private static double error(DescriptiveStatistics samples) {
    double n = (double) samples.getN();
    return n <= 2
        ? Double.NaN
        : new TDistribution(n - 1).inverseCumulativeProbability(UPPER_TAIL)
            * samples.getStandardDeviation()
            / Math.sqrt(n);
  }
}
