package org.crossmul.harness.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.worker.Workers;

/**
 * How often is the gate wrong? Runs its timing and its decision, with the default settings, on real
 * engines: against themselves, and against a copy that is 20% slower. Verification has no bearing
 * on this, and is left out.
 */
public final class GateBenchmark {
  private static final List<String> ENGINES =
      List.of("vector", "tiled", "strassen", "vector:threads=1");

  /** Calls a built-in engine. With the second argument true, every fifth product is done twice. */
  private static final String PLUGIN =
      """
      import org.crossmul.api.*;

      public final class Gated implements MultiplicationEngine {
        private final MultiplicationEngine inner = Engines.load("%s");
        private long calls;

        public String id() { return "gated"; }
        public ErrorModel errorModel() { return inner.errorModel(); }
        public void close() { inner.close(); }

        public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
          inner.multiply(alpha, a, b, beta, c);
          if (%s && beta == 0 && ++calls %% 5 == 0) inner.multiply(alpha, a, b, beta, c);
        }
      }
      """;

  private GateBenchmark() {}

  /**
   * Takes a file, a word for the machine's load, and the number of trials of each kind. Appends a
   * line for each gate: load, engine, slowdown, reading, seconds, and the ratio of each pair.
   */
  public static void main(String[] args) throws IOException {
    try (TempFolder temp = TempFolder.create();
        Workers workers = new Workers(temp, Duration.ofSeconds(30), text -> {})) {
      Map<String, ConfiguredEngine> builds = new HashMap<>();
      for (String engine : ENGINES) {
        builds.put(engine + 0, Builds.of(PLUGIN.formatted(engine, false), temp, workers));
        builds.put(engine + 20, Builds.of(PLUGIN.formatted(engine, true), temp, workers));
      }
      for (int trial = 0; trial < Integer.parseInt(args[2]); trial++) {
        String engine = ENGINES.get(trial % ENGINES.size());
        for (int slowdown : new int[] {0, 20}) {
          String outcome =
              gate(builds.get(engine + 0).named("base"), builds.get(engine + slowdown), workers);
          String line =
              String.join(",", args[1], engine, Integer.toString(slowdown), outcome) + "\n";
          Files.writeString(
              Path.of(args[0]), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
      }
    }
  }

  private static String gate(ConfiguredEngine base, ConfiguredEngine next, Workers workers) {
    long start = System.nanoTime();
    BuildComparison comparison =
        new BuildComparison(
            base,
            next,
            List.of(Builds.product(256)),
            Thresholds.parse(List.of()),
            new PairedRule(1),
            Builds.REQUEST,
            workers);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    GateBudget.forBenchmarks(1)
        .spend(List.of(comparison), new Console(nowhere, nowhere, false, false, Map.of()));
    GateRow row = comparison.rows().findFirst().orElseThrow();
    String ratios =
        IntStream.range(0, row.base().size())
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%.4f",
                        Math.exp(row.next().get(i).logRatioTo(row.base().get(i)))))
            .collect(Collectors.joining(" "));
    return row.reading() + "," + Math.round((System.nanoTime() - start) / 1e9) + "," + ratios;
  }
}
