package org.crossmul.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.reports.results.Run.Revision;
import org.jspecify.annotations.Nullable;

/** Finds the commit under test: from flags, else from a CI service's variables, else from git. */
public final class Revisions {
  /** GitHub, GitLab, Jenkins, CircleCI, Buildkite, Azure and Bitbucket. */
  private static final List<String> COMMIT =
      List.of(
          "GITHUB_SHA",
          "CI_COMMIT_SHA",
          "GIT_COMMIT",
          "CIRCLE_SHA1",
          "BUILDKITE_COMMIT",
          "BUILD_SOURCEVERSION",
          "BITBUCKET_COMMIT");

  private static final List<String> BRANCH =
      List.of(
          "GITHUB_HEAD_REF",
          "GITHUB_REF_NAME",
          "CI_COMMIT_REF_NAME",
          "BRANCH_NAME",
          "GIT_BRANCH",
          "CIRCLE_BRANCH",
          "BUILDKITE_BRANCH",
          "BUILD_SOURCEBRANCHNAME",
          "BITBUCKET_BRANCH");

  private Revisions() {}

  /** Fills in what the flags leave open. Returns null if nothing is known. */
  public static @Nullable Revision find(Revision flags, Map<String, String> env) {
    Optional<String> commit =
        Optional.ofNullable(flags.commit())
            .or(() -> first(COMMIT, env))
            .or(() -> git("rev-parse", "--verify", "HEAD"));
    Optional<String> branch =
        Optional.ofNullable(flags.branch())
            .or(() -> first(BRANCH, env))
            .or(() -> git("symbolic-ref", "--short", "HEAD"));
    Optional<Instant> time =
        Optional.ofNullable(flags.time())
            .or(() -> commit.flatMap(Revisions::timeOf).flatMap(Revisions::instant))
            .or(() -> first(List.of("CI_COMMIT_TIMESTAMP"), env).flatMap(Revisions::instant));
    return commit.isEmpty() && branch.isEmpty() && time.isEmpty()
        ? null
        : new Revision(commit.orElse(null), branch.orElse(null), time.orElse(null));
  }

  private static Optional<String> first(List<String> variables, Map<String, String> env) {
    return variables.stream()
        .map(name -> env.getOrDefault(name, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  private static Optional<String> timeOf(String commit) {
    // Anything but a hash could be taken for an option.
    return commit.matches("[0-9a-fA-F]{4,64}")
        ? git("log", "-1", "--no-show-signature", "--format=%cI", commit, "--")
        : Optional.empty();
  }

  private static Optional<Instant> instant(String text) {
    try {
      return Optional.of(OffsetDateTime.parse(text).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> git(String... arguments) {
    try {
      Process git =
          new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String answer = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
      return git.waitFor() == 0 && !answer.isEmpty() ? Optional.of(answer) : Optional.empty();
    } catch (IOException noGit) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
