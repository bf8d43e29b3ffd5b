package org.crossmul.harness.run;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crossmul.harness.worker.Jvm;

/** Sets up a JVM for the verifier, whose run is too short to gain from the default flags. */
final class VerifierJvm {
  /**
   * The test kit's steps between two calls. Inlined into each other, they keep the optimising
   * compiler busy for a third of the run, while the engine's own kernel waits in its queue.
   */
  private static final List<String> NOT_INLINED =
      List.of(
          "cases.Fixture::*",
          "cases.MatrixScans::*",
          "cases.OperandValues::map",
          "cases.OperandValues::randomize",
          "cases.OperandValues::scale",
          "cases.OperandValues::write",
          "cases.Placement*::*",
          "oracle.FreivaldsCheck*::*",
          "oracle.Guards::inspect",
          "oracle.Reference::moveTo",
          "oracle.ResultChecker::*",
          "run.ScenarioRunner*::*",
          "run.TimeBudget::*",
          "suites.CaseList::*",
          "suites.Variations::*");

  private static final Pattern COLLECTOR = Pattern.compile("-XX:[+-]Use\\w+GC");

  private VerifierJvm() {}

  static Jvm of(Jvm jvm) {
    List<String> flags = new ArrayList<>(List.of("-XX:CompileCommand=quiet"));
    for (String method : NOT_INLINED) {
      flags.add("-XX:CompileCommand=dontinline,org.crossmul.testkit.internal." + method);
    }
    // The adapter of native plugins then puts each operand next to an unreadable page.
    flags.add("-Dcrossmul.guardPages=true");
    // Operands live for one case. A small young generation reuses the same pages for them, where a
    // growing heap would fault in new ones.
    if (jvm.flags().stream().noneMatch(COLLECTOR.asMatchPredicate())) {
      flags.addAll(List.of("-XX:+UseSerialGC", "-XX:MaxNewSize=64m"));
    }
    return jvm.withFlags(flags);
  }
}
