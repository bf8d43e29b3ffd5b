package org.crossmul.reports;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.LoadFailure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Workload;

/** Made-up results, shaped like real ones. */
public final class SampleRuns {
  /** Markup, a formula, a path, a line break, a terminal escape, a direction override, and more. */
  public static final String HOSTILE =
      "=cmd()|<script>alert(1)</script>\"'&amp; ../x\n::error::*b* [a](http://e.test) @all ```\u001b[31m\u202e\u0000]]>$x$";

  public static final Check PASSED =
      new Check(
          "small-shapes", "every shape up to 12×12×12", "", Check.Status.PASSED, 2197, "", null);

  public static final List<Integer> SIZES = List.of(32, 64, 100, 128, 256, 500, 768, 1024);

  /** GFLOPS at large sizes, and the size at which half of that is reached. */
  private static final List<Model> MODELS =
      List.of(
          new Model("naive", 1.6, 2, false),
          new Model("recursive", 4.5, 20, false),
          new Model("tiled", 17, 24, false),
          new Model("vector", 99, 30, false),
          new Model("strassen", 118, 190, true),
          new Model("winograd", 112, 170, true),
          new Model("winograd-1968", 3.4, 10, true),
          new Model("openblas", 86, 12, false),
          new Model("netlib", 28, 18, false),
          new Model("ejml", 6.6, 4, false),
          new Model("ojalgo", 6.1, 14, false));

  private SampleRuns() {}

  public static Workload product(int n) {
    return workload(Results.MULTIPLY, n);
  }

  public static Workload workload(String operation, int n) {
    return new Workload(operation, Shape.square(n), 1, Workload.Layout.PLAIN);
  }

  public static Engine engine(String name, Engine.Bound bound, Map<String, String> details) {
    return engine(name, Engine.Type.FLOAT64, bound, details);
  }

  public static Engine engine(
      String name, Engine.Type type, Engine.Bound bound, Map<String, String> details) {
    boolean classical = bound == Engine.Bound.COMPONENTWISE;
    var model = new Engine.ErrorModel(bound, classical ? "k+2" : "12^L(n0^2+5n0)");
    return new Engine(
        name,
        name,
        name,
        "built-in",
        "Multiplies as " + name + " does.",
        Engine.Kind.MULTIPLICATION,
        model,
        classical ? 3 : 2.807,
        details,
        true,
        null,
        type);
  }

  public static Check wrongSign(String name) {
    var map = new Failure.CellMap(4, 6, List.of("999000", "999000", "000000", "000000"));
    var failure =
        new Failure(
            "4×2×6, row-major, alpha 1, beta 0, small integers",
            "152",
            "-88",
            new Failure.Cell(0, 1),
            map,
            List.of(),
            "crossmul verify --engines bad --replay 'm=4,k=2,n=6'");
    return new Check(
        name,
        "every shape up to 12×12×12",
        "6: the error stays within the engine's error model",
        Check.Status.FAILED,
        17,
        "Wrong on small integers, where the answer is exact.",
        failure);
  }

  /** What a default {@code compare} gives: 11 engines at 8 sizes, with 3 forks of 5 samples. */
  public static RunBuilder compare(long seed) {
    return compare(seed, engine -> 1);
  }

  /** The same, with each engine's times multiplied by a factor. */
  public static RunBuilder compare(long seed, ToDoubleFunction<String> slowdown) {
    var random = new Random(seed);
    var run = new RunBuilder().baseline("tiled");
    for (Model model : MODELS) {
      run.add(
          engine(
              model.name,
              model.normwise ? Engine.Bound.NORMWISE : Engine.Bound.COMPONENTWISE,
              Map.of()));
      Check[] checks =
          IntStream.range(0, 20)
              .mapToObj(
                  i ->
                      new Check(
                          "check-" + i, PASSED.title(), "", Check.Status.PASSED, 500, "", null))
              .toArray(Check[]::new);
      run.verdict(model.name, Results.MULTIPLY, Verdict.Status.PASSED, checks);
      for (int n : SIZES) {
        model.addErrors(run, n, random);
        if (model.name.equals("naive") && n > 768) {
          run.lacks(
              model.name, product(n), Timing.Status.SKIPPED, "one call would take about 1.3 s");
        } else {
          run.add(
              timing(
                  model.name,
                  product(n),
                  slowdown.applyAsDouble(model.name) * model.seconds(n),
                  random));
        }
      }
    }
    for (int levels = 1; levels <= 4; levels++) {
      run.add(
          new LeafCount(
              "strassen", 64 << levels, levels, (long) Math.pow(7, levels) * 64 * 64 * 64));
    }
    return run;
  }

  /** Adds float32 products on the shapes of inference, by engines of these top speeds. */
  public static RunBuilder inference(RunBuilder run, Map<String, Double> gflops) {
    var random = new Random(3);
    new TreeMap<>(gflops)
        .forEach(
            (engine, top) -> {
              run.verdict(engine, Results.MULTIPLY_FLOAT32, Verdict.Status.PASSED, PASSED);
              for (int n : List.of(64, 256)) {
                run.add(
                    Accuracy.ofProduct(
                        engine,
                        Engine.Type.FLOAT32,
                        Accuracy.Input.WELL_SCALED,
                        Shape.square(n),
                        1e-9 * (top + n),
                        1e-6,
                        (n + 2) * 0x1p-24));
              }
              for (int m : List.of(1, 8, 512)) {
                for (int n : List.of(4096, 11008)) {
                  var workload =
                      new Workload(
                          Results.MULTIPLY_FLOAT32,
                          new Shape(m, 4096, n),
                          1,
                          Workload.Layout.B_TRANSPOSED);
                  double rate = 1e9 / (1 / top + 0.1 / m);
                  run.add(timing(engine, workload, 2 * workload.shape().volume() / rate, random));
                }
              }
            });
    return run;
  }

  /** A default run, and beside it one of everything that can go wrong or cause a note. */
  public static RunBuilder troubled() {
    var random = new Random(2);
    RunBuilder run = compare(1).commit(7).note("The sizes were cut to fit the heap.");
    run.add(
        engine(
            "openblas",
            Engine.Bound.COMPONENTWISE,
            Map.of(Engine.WARNING, "OPENBLAS_CORETYPE forces the Haswell kernel")));
    run.verdict(
        "bad",
        Results.MULTIPLY,
        Verdict.Status.FAILED,
        wrongSign("small-shapes"),
        largeFailure(),
        wrongSign("layouts"),
        wrongSign("scalars"));
    SIZES.forEach(n -> run.times("bad", n, 1e-12 * n * n * n));
    run.add(
        new Verdict(
            "stuck",
            Results.MULTIPLY,
            Verdict.Status.FAILED,
            new Verdict.Termination(Verdict.Cause.HANG, "no answer in 10 s on 17×17×17"),
            10,
            List.of(PASSED),
            List.of()));
    var lostNan =
        new Check(
            "nan",
            "a NaN against a zero",
            "7: a NaN reaches the cells that depend on it",
            Check.Status.WARNED,
            40,
            "A NaN in A was lost.",
            null);
    var leftOut =
        new Check(
            "huge",
            "m·k·n past 2³¹",
            "",
            Check.Status.LEFT_OUT,
            0,
            "too slow; --thorough runs it",
            null);
    run.verdict("sparse", Results.MULTIPLY, Verdict.Status.WARNED, PASSED, lostNan, leftOut);
    run.lacks("sparse", product(32), Timing.Status.TIMED_OUT, "no answer in 60 s")
        .lacks("sparse", product(64), Timing.Status.PENDING, null);
    run.add(
        new Engine(
            "cblas",
            "cblas",
            "cblas",
            "cblas.jar",
            "Any CBLAS library.",
            Engine.Kind.LIBRARY,
            null,
            null,
            Map.of(),
            false,
            "libblis.so is missing"));
    run.add(new LoadFailure("old.jar", "it was compiled for Java 27"));
    for (Model model : MODELS.subList(2, 6)) {
      List<String> findings =
          model.normwise ? List.of("loses 9 digits on badly scaled input") : List.of();
      run.add(
          new Verdict(
              model.name, "inverse", Verdict.Status.PASSED, null, 2, List.of(PASSED), findings));
      var thin =
          new Workload(Results.MULTIPLY, new Shape(2048, 64, 2048), 1, Workload.Layout.PLAIN);
      run.add(timing(model.name, thin, 1.3 * model.seconds(645), random));
      for (int n : SIZES) {
        run.add(
            timing(
                model.name, workload("inverse", n), model.seconds(n) * (1.2 + 90.0 / n), random));
        run.add(
            Accuracy.ofResidual(
                model.name,
                "inverse",
                Accuracy.Input.WELL_SCALED,
                Shape.square(n),
                (model.normwise ? 2 : 0.4) * (1 + random.nextDouble()) / Math.sqrt(n)));
      }
    }
    return run;
  }

  /** The given text in every place that takes text. */
  public static Results withText(String text) {
    var failure = new Failure(text, text, text, null, null, List.of(text), text);
    var run =
        new RunBuilder()
            .id(text)
            .baseline(text)
            .note(text)
            .machine(text, 1)
            .revision(new Run.Revision(text, text, null));
    run.input(new Run.Input(List.of(new Run.InputFile(text, 2, 2)), 1.0))
        .add(new LoadFailure(text, text));
    run.add(
        new Engine(
            text,
            text,
            text,
            text,
            text,
            Engine.Kind.MULTIPLICATION,
            new Engine.ErrorModel(Engine.Bound.NORMWISE, text),
            3.0,
            Map.of(text, text, Engine.WARNING, text),
            true,
            null));
    var warned = new Check(text, text, text, Check.Status.WARNED, 1, text, failure);
    var leftOut = new Check(text, text, text, Check.Status.LEFT_OUT, 0, text, null);
    run.add(
        new Verdict(
            text,
            Results.MULTIPLY,
            Verdict.Status.WARNED,
            null,
            1,
            List.of(warned, warned, warned, leftOut),
            List.of(text)));
    run.add(
        new Verdict(
            "broken",
            text,
            Verdict.Status.FAILED,
            new Verdict.Termination(Verdict.Cause.CRASH, text),
            1,
            List.of(),
            List.of()));
    for (int n : List.of(8, 16)) {
      run.times(text, n, n).times("plain", n, 2 * n).times(text, workload(text, n), n);
      run.add(
          Accuracy.ofProduct(
              text, Accuracy.Input.WELL_SCALED, Shape.square(n), 1e-16, 1e-16, 1e-14));
    }
    return run.lacks(text, product(32), Timing.Status.SKIPPED, text)
        .add(new LeafCount(text, 8, 1, 448))
        .build();
  }

  private static Check largeFailure() {
    List<String> tiles =
        IntStream.range(0, 16)
            .mapToObj(row -> row == 15 ? "3".repeat(31) + "6" : "0".repeat(31) + "4")
            .toList();
    var failure =
        new Failure(
            "257×64×513, B transposed",
            "0.25",
            "NaN",
            new Failure.Cell(256, 0),
            new Failure.CellMap(257, 513, tiles),
            List.of("Bad.edge(Bad.java:71)", "Bad.multiply(Bad.java:20)"),
            "crossmul verify --engines bad --replay 'm=257,k=64,n=513'");
    return new Check(
        "tile-residues",
        "every residue of common tile sizes",
        "3: nothing but the operands' cells affects the result",
        Check.Status.FAILED,
        311,
        "The last row and column are wrong.",
        failure);
  }

  private static Timing timing(String engine, Workload workload, double seconds, Random random) {
    double level = seconds * Math.exp(0.02 * random.nextGaussian());
    List<Timing.Fork> forks =
        Stream.generate(
                () ->
                    new Timing.Fork(
                        Stream.generate(() -> level * Math.exp(0.05 * random.nextGaussian()))
                            .limit(5)
                            .toList(),
                        48.0,
                        1.0))
            .limit(3)
            .toList();
    return new Timing(engine, "local", workload, Timing.Status.OK, null, Map.of(), forks);
  }

  private record Model(String name, double gflops, double halfSize, boolean normwise) {
    double seconds(int n) {
      return 2.0 * n * n * n / 1e9 / (gflops * n / (n + halfSize));
    }

    void addErrors(RunBuilder run, int n, Random random) {
      double error = (normwise ? 9e-16 : 2.5e-16) * Math.exp(0.15 * random.nextGaussian());
      double bound = 0x1p-53 * (normwise ? 3.0 * n * n : n + 2);
      Shape shape = Shape.square(n);
      run.add(
          Accuracy.ofProduct(name, Accuracy.Input.WELL_SCALED, shape, error, error * n / 4, bound));
      run.add(
          Accuracy.ofProduct(
              name,
              Accuracy.Input.BADLY_SCALED,
              shape,
              normwise ? error * 1e11 : error,
              error * n / 9,
              bound));
      if (normwise) {
        run.add(
            Accuracy.ofProduct(
                name, Accuracy.Input.RESCALED, shape, 1.5 * error, error * n / 9, bound));
      }
    }
  }
}
