package org.crossmul.harness.worker;

import static org.assertj.core.api.Assertions.assertThat;

import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExitDiagnosisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3   | Terminating due to java.lang.OutOfMemoryError: Java heap space | OUT_OF_MEMORY | Java heap space
          1   | There is insufficient memory for the Java Runtime Environment  | OUT_OF_MEMORY | insufficient memory
          139 | nothing of note                                                | CRASH         | signal 11, perhaps from arrays too large for the stack
          7   | nothing of note                                                | EXIT          | status 7
          """)
  void theStatusAndTheOutputNameTheCause(int status, String output, Cause cause, String message) {
    assertThat(ExitDiagnosis.of(status, output)).isEqualTo(new Termination(cause, message));
  }

  @Test
  void aFatalErrorNamesItsFrame() {
    String output =
        "#\n#  SIGSEGV (0xb) at pc=0x7f\n# Problematic frame:\n# C  [libblas.so+0x1a]  dgemm_\n";

    assertThat(ExitDiagnosis.of(134, output))
        .isEqualTo(new Termination(Cause.CRASH, "SIGSEGV in C [libblas.so+0x1a] dgemm_"));
  }
}
