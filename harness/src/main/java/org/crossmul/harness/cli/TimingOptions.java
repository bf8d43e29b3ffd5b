package org.crossmul.harness.cli;

import java.util.Optional;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plan.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code bench} and {@code compare}. */
final class TimingOptions {
  private static final int MOST_FORKS = 1000;

  @Mixin private final SizeOptions sizes = new SizeOptions();

  @Option(
      names = "--forks",
      paramLabel = "N",
      description =
          "The JVMs that each engine is timed in (default: 1 to 5 by effort, and more for engines that are too close to call).")
  private @Nullable Integer forks;

  @Option(
      names = "--baseline",
      paramLabel = "ENGINE",
      description =
          "The engine that speeds are relative to (default: openblas, else vector, else the first).")
  private @Nullable String baseline;

  @Option(
      names = "--profile",
      description =
          "Also find each engine's hottest methods and allocation sites, outside the timed samples.")
  private boolean profile;

  Request.Timing timing(Optional<Long> generalSeed) {
    if (forks != null && (forks < 1 || forks > MOST_FORKS)) {
      throw new UsageException("--forks must be from 1 to " + MOST_FORKS + ", not " + forks);
    }
    return sizes.timing(
        Optional.ofNullable(forks), Optional.ofNullable(baseline), generalSeed, profile);
  }
}
