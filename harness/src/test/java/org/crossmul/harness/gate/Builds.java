package org.crossmul.harness.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.TypeChoice;
import org.crossmul.harness.plan.UserInput;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.PluginPaths;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Workload;

/** Builds of a plugin, made from the source of a class named {@code Gated}. */
final class Builds {
  static final int THREADS = Runtime.getRuntime().availableProcessors();
  static final Request REQUEST =
      new Request(
          List.of(),
          List.of(Catalog.variant(Results.MULTIPLY)),
          List.of(THREADS),
          UserInput.NONE,
          1,
          Effort.DEFAULT,
          false,
          Optional.empty(),
          Optional.of(
              new Request.Timing(
                  List.of(), List.of(), Optional.empty(), Optional.empty(), 1, false)));

  private Builds() {}

  static Workload product(int n) {
    return new Workload(Results.MULTIPLY, Shape.square(n), THREADS, Workload.Layout.PLAIN);
  }

  static ConfiguredEngine of(String source, TempFolder temp, Workers workers) throws IOException {
    Path file = Files.writeString(temp.newFolder().resolve("Gated.java"), source);
    List<Plugin> plugin = new PluginPaths(List.of(), temp, note -> {}).at(file);
    return BuildLoader.load(
            List.of(plugin), List.of(Plugin.BUILT_IN), REQUEST, TypeChoice.ANY, workers)
        .get(0)
        .engines()
        .get(0);
  }
}
