package org.crossmul.harness.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.Reports;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.results.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "report",
    description =
        "Rebuild or merge reports from result files, or build the dashboard of a history.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crossmul report old/results.json --out rebuilt",
      "  crossmul report shard-1 shard-2 shard-3 --out merged",
      "  crossmul report --history runs --out site"
    })
@SuppressWarnings("NullAway.Init") // picocli injects the parent.
final class ReportCommand implements Callable<Integer> {
  @ParentCommand private Crossmul root;

  @Parameters(
      paramLabel = "RESULTS",
      description = "A results.json or its folder; several are merged.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--history",
      paramLabel = "DIR",
      description =
          "Build the dashboard of this folder. Any RESULTS are added to it first, as one run.")
  private @Nullable Path history;

  @Option(
      names = "--strict",
      description = "Exit with 1 if RESULTS hold a failed engine, or lack a shard or an end.")
  private boolean strict;

  @Mixin private final OutOption out = new OutOption();

  @Override
  public Integer call() throws ResultsException {
    List<Results> parts = new ArrayList<>();
    for (Path file : files) {
      parts.add(ResultsFile.read(file));
    }
    Optional<Results> merged =
        parts.isEmpty() ? Optional.empty() : Optional.of(Reports.merge(parts));
    if (history != null) {
      // A history that is only read need not be writable, but must be there.
      if (merged.isPresent()) {
        Output.prepare(history);
        Output.addToHistory(merged.get(), history);
      } else if (!Files.isDirectory(history)) {
        throw new UsageException(
            history + ": no such folder; add runs to it with 'compare --history'");
      }
      try (Output output = new Output(out.folder(), OutFolder.DASHBOARD, root.console())) {
        output.publishDashboard(history);
      }
    } else if (merged.isPresent()) {
      try (Output output = new Output(out.folder(), OutFolder.REPORT, root.console())) {
        output.publish(merged.get(), Optional.empty());
      }
    } else {
      throw new UsageException("report needs result files, or --history DIR");
    }
    List<Integer> missing =
        merged.map(r -> r.run().shards()).map(Run.Shards::missing).orElse(List.of());
    missing.forEach(shard -> root.console().note("shard " + shard + " is missing"));
    boolean flawed =
        !missing.isEmpty()
            || merged
                .filter(r -> !r.run().completed() || !Reports.failedEngines(r).isEmpty())
                .isPresent();
    return strict && flawed ? ExitStatus.CHECK_FAILED : ExitStatus.OK;
  }
}
