package org.crossmul.harness.cli;

import java.util.Optional;
import org.crossmul.harness.plan.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description = "Verify the engines, time those that are right, and write the report.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crossmul compare --quick",
      "  crossmul compare --engines vector,strassen:cutoff=256,openblas --sizes 64..2048",
      "  crossmul compare --type both --engines vector,openblas",
      "  crossmul compare --plugin my-engine.jar --matrices a.mtx b.mtx",
      "  crossmul compare --engines vector,ejml-solvers --ops lup,inverse"
    })
final class CompareCommand extends RunCommand {
  @Mixin private final TimingOptions timing = new TimingOptions();

  @Override
  Optional<Request.Verifying> verifying() {
    return Optional.of(work.verifying(Optional.empty(), root));
  }

  @Override
  Optional<Request.Timing> timing() {
    return Optional.of(timing.timing(work.seed()));
  }
}
