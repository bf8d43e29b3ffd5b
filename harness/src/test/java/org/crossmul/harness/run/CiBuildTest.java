package org.crossmul.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.harness.system.ProgramOutput;
import org.crossmul.reports.results.Run.Revision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CiBuildTest {
  private static final String HEAD = "1".repeat(40);
  private static final String BASE = "2".repeat(40);
  private static final Instant MERGED = Instant.parse("2026-01-01T00:00:00Z");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BUILD_SOURCEVERSION=own BUILD_SOURCEBRANCH=refs/heads/feature/tools BUILD_SOURCEBRANCHNAME=tools",
        "BUILD_SOURCEVERSION=own BUILD_SOURCEBRANCH=refs/tags/feature/tools",
        """
      BUILD_SOURCEVERSION=merge BUILD_SOURCEBRANCH=refs/pull/24/merge BUILD_SOURCEBRANCHNAME=merge
      SYSTEM_PULLREQUEST_SOURCEBRANCH=refs/heads/feature/tools SYSTEM_PULLREQUEST_SOURCECOMMITID=own
      """,
        "GIT_COMMIT=own BRANCH_NAME=PR-24 GIT_BRANCH=PR-24 CHANGE_BRANCH=feature/tools",
        "GIT_COMMIT=own GIT_BRANCH=origin/feature/tools",
        "GIT_COMMIT=own GIT_BRANCH=refs/remotes/origin/feature/tools",
        "GIT_COMMIT=own GIT_BRANCH=feature/tools",
        "GIT_COMMIT=merge GIT_BRANCH=origin/pr/24/merge ghprbActualCommit=own ghprbSourceBranch=feature/tools",
        """
      CI_COMMIT_SHA=merge CI_COMMIT_REF_NAME=refs/merge-requests/24/merge
      CI_MERGE_REQUEST_SOURCE_BRANCH_SHA=own CI_MERGE_REQUEST_SOURCE_BRANCH_NAME=feature/tools
      """,
        "CI_COMMIT_SHA=own CI_MERGE_REQUEST_SOURCE_BRANCH_SHA= CI_MERGE_REQUEST_SOURCE_BRANCH_NAME=feature/tools",
        "TRAVIS_COMMIT=merge TRAVIS_BRANCH=main TRAVIS_PULL_REQUEST_SHA=own TRAVIS_PULL_REQUEST_BRANCH=feature/tools",
        "CIRCLE_SHA1=own CIRCLE_BRANCH=feature/tools",
        "BITBUCKET_COMMIT=own BITBUCKET_BRANCH=feature/tools"
      })
  void theCommitAndTheWholeBranchAreTheAuthorsOwn(String variables) {
    assertThat(find(variables)).isEqualTo(new Revision("own", "feature/tools", null));
  }

  @ParameterizedTest
  @CsvSource({
    "GITHUB_REF=refs/pull/24/merge GITHUB_REF_NAME=24/merge GITHUB_HEAD_REF=fix, own, fix",
    // A review of a pull request.
    "GITHUB_REF=refs/pull/24/merge GITHUB_REF_NAME=24/merge GITHUB_HEAD_REF=, own, fix",
    // pull_request_target, or a request that has been merged.
    "GITHUB_REF=refs/heads/main GITHUB_REF_NAME=main GITHUB_HEAD_REF=fix, built, main"
  })
  void gitHubsEventNamesThePullRequest(String variables, String commit, String branch)
      throws IOException {
    Files.writeString(
        folder.resolve("event.json"),
        """
        {"pull_request": {"base": {"sha": "base"}, "head": {"ref": "fix", "sha": "own"}}}
        """);

    assertThat(find("GITHUB_SHA=built " + variables)).isEqualTo(new Revision(commit, branch, null));
  }

  @Test
  void gitHubsMergeNamesItWhereTheEventIsDamaged() throws IOException {
    Files.writeString(folder.resolve("event.json"), "{\"pull_");
    String merge = merge(BASE, HEAD, "Merge " + HEAD + " into " + BASE);

    assertThat(find("GITHUB_HEAD_REF=fix GITHUB_SHA=" + merge))
        .isEqualTo(new Revision(HEAD, "fix", MERGED));
  }

  @Test
  void jenkinssOwnMergeIsPassedOverButNoOther() throws IOException {
    String jenkinss = merge(HEAD, BASE, "Merge commit '" + BASE + "' into HEAD");
    String authors = merge(HEAD, BASE, "Merge branch 'main' into fix");

    assertThat(find("CHANGE_BRANCH=fix GIT_COMMIT=" + jenkinss))
        .isEqualTo(new Revision(HEAD, "fix", MERGED));
    assertThat(find("CHANGE_BRANCH=fix GIT_COMMIT=" + authors).commit()).isEqualTo(authors);
    assertThat(find("BRANCH_NAME=main GIT_COMMIT=" + jenkinss).commit()).isEqualTo(jenkinss);
  }

  @Test
  void gitKnowsOtherRemotesAndWhatHeadIs() throws IOException {
    String commit = merge(HEAD, BASE, "Any");
    git("update-ref", "HEAD", commit);
    git("remote", "add", "upstream", "elsewhere");

    assertThat(find("GIT_BRANCH=upstream/main").branch()).isEqualTo("main");
    assertThat(find("BUILDKITE_COMMIT=HEAD").commit()).isEqualTo(commit);
  }

  /** Makes a merge whose parents are missing, as in a shallow clone. */
  private String merge(String first, String second, String message) throws IOException {
    assumeTrue(git("init").isPresent());
    String who = "A <a@example.invalid> " + MERGED.getEpochSecond() + " +0000";
    Files.writeString(
        folder.resolve("commit"),
        "tree %s\nparent %s\nparent %s\nauthor %s\ncommitter %s\n\n%s\n"
            .formatted("3".repeat(40), first, second, who, who, message));
    String hash = git("hash-object", "-w", "-t", "commit", "commit").orElseThrow();
    Files.writeString(
        folder.resolve(".git/shallow"),
        hash + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    return hash;
  }

  private Optional<String> git(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(arguments));
    return ProgramOutput.of(command);
  }

  private Revision find(String variables) {
    Map<String, String> env = new HashMap<>();
    env.put("GITHUB_EVENT_PATH", folder.resolve("event.json").toString());
    Stream.of(variables.strip().split("\\s+", -1))
        .map(variable -> variable.split("=", 2))
        .forEach(parts -> env.put(parts[0], parts[1]));
    return Revisions.find(new Revision(null, null, null), new CiBuild(env, new Git(folder)));
  }
}
