package org.crossmul.harness.cli;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crossmul.harness.operation.compute.EnumNames;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.Sizes;
import org.crossmul.reports.results.Workload.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The shapes, layouts and input to time. */
final class SizeOptions {
  @Option(
      names = "--sizes",
      paramLabel = "SIZE,SIZE",
      description =
          "Each is n, MxKxN, a range such as 64..2048, which doubles, or inference: 1, 8, 32 and 256 rows against 4096x4096 (default: 32 to 2048; 256 in a gate).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--layouts",
      split = ",",
      paramLabel = "LAYOUT",
      description =
          "How a product's operands lie: plain, transposed, b-transposed, block (default: plain).")
  private List<String> layouts = new ArrayList<>();

  @Option(
      names = "--timing-seed",
      paramLabel = "N",
      description =
          "The seed of the timed input, to repeat a run (default: --seed if that is given, else a random one).")
  private @Nullable Long seed;

  Request.Timing timing(
      Optional<Integer> forks,
      Optional<String> baseline,
      Optional<Long> generalSeed,
      boolean profile) {
    return new Request.Timing(
        sizes.isEmpty() ? List.of() : Sizes.parse(String.join(",", sizes)),
        layouts.isEmpty()
            ? List.of(Layout.PLAIN)
            : layouts.stream()
                .map(name -> EnumNames.parse("layout", name.strip(), Layout.class))
                .distinct()
                .toList(),
        forks,
        baseline,
        Optional.ofNullable(seed).or(() -> generalSeed).orElseGet(SizeOptions::randomSeed),
        profile);
  }

  /** 53 bits, so that a reader that takes JSON's numbers for doubles gets it right. */
  private static long randomSeed() {
    return new SecureRandom().nextLong() >>> 11;
  }
}
