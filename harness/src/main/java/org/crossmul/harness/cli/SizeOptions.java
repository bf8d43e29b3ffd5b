package org.crossmul.harness.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.Sizes;
import org.crossmul.reports.results.Workload.Layout;
import picocli.CommandLine.Option;

/** The shapes and layouts to time. */
final class SizeOptions {
  @Option(
      names = "--sizes",
      paramLabel = "SIZE,SIZE",
      description =
          "Each is n, or MxKxN, or a range such as 64..2048, which doubles (default: 32 to 1024; 256 in a gate).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--layouts",
      split = ",",
      paramLabel = "LAYOUT",
      description = "How a product's operands lie: plain, transposed, block (default: plain).")
  private List<Layout> layouts = new ArrayList<>();

  Request.Timing timing(Optional<Integer> forks, Optional<String> baseline) {
    return new Request.Timing(
        sizes.isEmpty() ? List.of() : Sizes.parse(String.join(",", sizes)),
        layouts.isEmpty() ? List.of(Layout.PLAIN) : layouts.stream().distinct().toList(),
        forks,
        baseline);
  }
}
