package org.crossmul.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.crossmul.reports.results.Run.Revision;
import org.junit.jupiter.api.Test;

class RevisionsTest {
  private static final Revision NO_FLAGS = new Revision(null, null, null);

  @Test
  void gitLabGivesAllThree() {
    Map<String, String> env =
        Map.of(
            "CI_COMMIT_SHA", "0".repeat(40),
            "CI_COMMIT_REF_NAME", "main",
            "CI_COMMIT_TIMESTAMP", "2026-01-31T13:00:00+01:00");
    assertThat(Revisions.find(NO_FLAGS, env))
        .isEqualTo(new Revision("0".repeat(40), "main", Instant.parse("2026-01-31T12:00:00Z")));
  }

  @Test
  void gitHubsEmptyPullRequestBranchIsPassedOver() {
    Map<String, String> env =
        Map.of("GITHUB_SHA", "x", "GITHUB_HEAD_REF", "", "GITHUB_REF_NAME", "v2");
    assertThat(Revisions.find(NO_FLAGS, env)).isEqualTo(new Revision("x", "v2", null));
  }

  @Test
  void flagsComeFirst() {
    Revision flags = new Revision("--output=x", "mine", null);
    assertThat(Revisions.find(flags, Map.of("GITHUB_SHA", "y", "GITHUB_REF_NAME", "z")))
        .isEqualTo(flags);
  }
}
