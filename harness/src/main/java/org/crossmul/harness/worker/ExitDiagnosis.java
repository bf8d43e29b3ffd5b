package org.crossmul.harness.worker;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;

/** Names what ended a worker that gave no reason, from its exit status and its last output. */
final class ExitDiagnosis {
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile("Terminating due to java.lang.OutOfMemoryError: (.*)");
  private static final Pattern NO_NATIVE_MEMORY =
      Pattern.compile("There is (insufficient memory) for the Java Runtime");
  private static final Pattern FATAL_ERROR =
      Pattern.compile("(?m)^#\\s+(SIG[A-Z]+|EXCEPTION_\\w+|Internal Error)");
  private static final Pattern FRAME = Pattern.compile("# Problematic frame:\\s+# (.*)");

  /** A process that a signal ended has the status 128 + the signal's number. */
  private static final int SIGNALLED = 128;

  private static final int SIGKILL = 9;
  private static final Map<Integer, String> FAULT_SIGNALS =
      Map.of(
          4,
          "",
          6,
          ", which abort and a failed assert raise",
          7,
          "",
          8,
          "",
          11,
          ", perhaps from arrays too large for the stack");

  private ExitDiagnosis() {}

  static Termination of(int status, String output) {
    Optional<String> memory = find(OUT_OF_MEMORY, output).or(() -> find(NO_NATIVE_MEMORY, output));
    if (memory.isPresent()) {
      return new Termination(Cause.OUT_OF_MEMORY, memory.get());
    }
    Optional<String> fatal = find(FATAL_ERROR, output);
    if (fatal.isPresent()) {
      String frame = find(FRAME, output).map(text -> " in " + text).orElse("");
      return new Termination(Cause.CRASH, fatal.get() + frame);
    }
    if (status == SIGNALLED + SIGKILL) {
      return new Termination(
          Cause.CRASH, "SIGKILL, which the system sends when it runs out of memory");
    }
    String hint = FAULT_SIGNALS.get(status - SIGNALLED);
    if (hint != null) {
      return new Termination(Cause.CRASH, "signal " + (status - SIGNALLED) + hint);
    }
    return new Termination(Cause.EXIT, "status " + status);
  }

  private static Optional<String> find(Pattern pattern, String output) {
    Matcher matcher = pattern.matcher(output);
    return matcher.find()
        ? Optional.of(ErrorText.oneLine(matcher.group(1)).replaceAll(" +", " "))
        : Optional.empty();
  }
}
