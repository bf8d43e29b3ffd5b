package org.crossmul.harness.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plan.Shard;
import org.crossmul.harness.run.PlanRunner;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.reports.results.Run.Revision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for long runs and for keeping a history. */
final class CiOptions {
  @Option(
      names = "--jvm",
      paramLabel = "PATH",
      description = "A Java home or java program to run the engines on; repeat it to compare JDKs.")
  private List<Path> jvms = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N, from 1; 'report' merges the parts.")
  private @Nullable String shard;

  @Option(names = "--resume", description = "Continue the interrupted run in --out.")
  boolean resume;

  @Option(
      names = "--history",
      paramLabel = "DIR",
      description = "Add this run to a history folder, for 'report --history'.")
  @Nullable Path history;

  @Option(
      names = "--commit",
      paramLabel = "ID",
      description = "The commit under test (default: from the CI service, else from git).")
  private @Nullable String commit;

  @Option(names = "--branch", paramLabel = "NAME", description = "Its branch (default: likewise).")
  private @Nullable String branch;

  @Option(
      names = "--commit-time",
      paramLabel = "TIME",
      description = "Its time, as 2026-01-31T12:00:00Z (default: likewise).")
  private @Nullable String time;

  List<Jvm> jvms() {
    return jvms.isEmpty() ? List.of(Jvm.current()) : jvms.stream().map(Jvm::at).distinct().toList();
  }

  Shard shard() {
    return shard == null ? Shard.WHOLE : Shard.parse(shard);
  }

  PlanRunner.Provenance provenance(Crossmul root) {
    return root.provenance(new Revision(commit, branch, time == null ? null : instant(time)));
  }

  private static Instant instant(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw new UsageException(
          "--commit-time must look like 2026-01-31T12:00:00Z, not '" + text + "'", e);
    }
  }
}
