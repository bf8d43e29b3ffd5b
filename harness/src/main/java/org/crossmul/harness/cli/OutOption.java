package org.crossmul.harness.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where results go. */
final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results and the report go (default: crossmul-report).")
  Path folder = Path.of("crossmul-report");
}
