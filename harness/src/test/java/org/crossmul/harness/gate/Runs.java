package org.crossmul.harness.gate;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Workload;

/** Builds the results of a run of one engine at one size. */
final class Runs {
  String name = "mine";
  Engine.Type type = Engine.Type.FLOAT64;
  String cpu = "a CPU";
  String jdk = "17.0.1";
  double yardstick = 1;
  boolean completed = true;
  String forecast = "";
  boolean declines;
  String method = Timing.TURNS;
  double error = 2e-16;
  Verdict.Status verdict = Verdict.Status.PASSED;
  double[] forks = {0.99, 1, 1.01};

  static Engine engine(String spec) {
    return engine(spec, Engine.Type.FLOAT64);
  }

  private static Engine engine(String spec, Engine.Type type) {
    var model = new Engine.ErrorModel(Engine.Bound.COMPONENTWISE, "k+2");
    String id = spec.replaceFirst(":.*", "");
    return new Engine(
        spec, id, spec, "", "", Engine.Kind.MULTIPLICATION, model, 3.0, Map.of(), true, null, type);
  }

  static List<Timing.Fork> forks(DoubleStream seconds) {
    return seconds.mapToObj(s -> new Timing.Fork(List.of(s), null, null)).toList();
  }

  Results results() {
    Shape shape = Shape.square(64);
    Workload workload = new Workload(Results.product(type), shape, 1, Workload.Layout.PLAIN);
    return new Results(
        new Run(
            "id",
            "1",
            "",
            Instant.EPOCH,
            1,
            completed,
            1,
            Run.Effort.DEFAULT,
            false,
            null,
            "",
            null,
            null,
            null,
            List.of()),
        List.of(
            new Environment("e", cpu, 2, 1, "os", "vm", jdk, List.of(yardstick), null, List.of())),
        List.of(engine(name, type)),
        List.of(),
        List.of(new Verdict(name, Results.product(type), verdict, null, 1, List.of(), List.of())),
        List.of(
            Accuracy.ofProduct(name, type, Accuracy.Input.WELL_SCALED, shape, error, error, 1e-14)),
        List.of(
            new Timing(
                name,
                "e",
                workload,
                forecast.isEmpty() && !declines ? Timing.Status.OK : Timing.Status.SKIPPED,
                declines ? Timing.DECLINED : forecast.isEmpty() ? null : "too slow",
                Map.of(Measurement.TooSlow.DETAIL, forecast),
                forks(DoubleStream.of(forks)),
                method,
                null)),
        List.of());
  }
}
