package org.crossmul.harness.cli;

import java.util.Optional;
import org.crossmul.harness.plan.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Hold the engines to their contract, and measure their error.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crossmul verify --plugin MyEngine.java --engines mine",
      "  crossmul verify --engines vector,strassen --ops inverse,closure --thorough",
      "  crossmul verify --engines tiled --case 5x2x3,beta=1"
    })
final class VerifyCommand extends RunCommand {
  @Option(
      names = "--case",
      paramLabel = "CASE",
      description = "Run one case alone, as a failure's replay command gives it.")
  private @Nullable String onlyCase;

  @Override
  Optional<Request.Verifying> verifying() {
    return Optional.of(work.verifying(Optional.ofNullable(onlyCase), root));
  }
}
