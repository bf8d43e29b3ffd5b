package org.crossmul.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.Test;

class RepeatedCauseTest {
  @Test
  void oneCauseIsPrintedOnceWithAllItsChecks() {
    List<Check> checks =
        List.of(
            failed("first", "padded B"), failed("second", "padded B"), failed("third", "padded A"));
    var verdict =
        new Verdict("mine", Results.MULTIPLY, Verdict.Status.FAILED, null, 1, checks, List.of());

    assertThat(Reports.markdown(new RunBuilder().add(verdict).build()))
        .containsOnlyOnce("padded B")
        .containsOnlyOnce("padded A")
        .contains("Failed check: first", "also found by second.", "Failed check: third");
  }

  private static Check failed(String name, String description) {
    var failure = new Failure(description, null, null, null, null, List.of(), null);
    return new Check(name, "", "", Check.Status.FAILED, 1, "out of bounds", failure);
  }
}
