package org.crossmul.harness.cli;

import java.util.Optional;
import org.crossmul.harness.plan.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "bench",
    description = "Time the engines without verifying them. Each timed result is still checked.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crossmul bench --engines vector,openblas --sizes 1024 --threads 1,2",
      "  crossmul bench --engines vector --sizes 2048x64x2048 --layouts plain,transposed",
      "  crossmul bench --type float32 --engines vector --sizes inference --layouts b-transposed",
      "  crossmul bench --sizes 64..4096 --shard 2/4 --out shard-2"
    })
final class BenchCommand extends RunCommand {
  @Mixin private final TimingOptions timing = new TimingOptions();

  @Override
  Optional<Request.Timing> timing() {
    return Optional.of(timing.timing(work.seed()));
  }
}
