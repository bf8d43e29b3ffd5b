package org.crossmul.harness.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go. */
final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results and the report go (default: crossmul-report).")
  private @Nullable Path folder;

  Path folder() {
    return folder == null ? Path.of("crossmul-report") : folder;
  }

  boolean isGiven() {
    return folder != null;
  }
}
