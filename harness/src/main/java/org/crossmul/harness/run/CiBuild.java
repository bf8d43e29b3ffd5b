package org.crossmul.harness.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a CI service says that it is building. For a pull request many build a merge into the base,
 * which is on no branch and is soon gone, so the request's own commit and branch are looked for.
 */
record CiBuild(Map<String, String> env, Git git) {
  private static final List<String> COMMIT =
      List.of(
          "GITHUB_SHA",
          "CI_COMMIT_SHA", // GitLab
          "GIT_COMMIT", // Jenkins
          "CIRCLE_SHA1",
          "BUILDKITE_COMMIT",
          "BUILD_SOURCEVERSION", // Azure
          "BITBUCKET_COMMIT",
          "TRAVIS_COMMIT");

  private static final List<String> BRANCH =
      List.of(
          "GITHUB_REF_NAME",
          "CI_COMMIT_REF_NAME",
          "BRANCH_NAME",
          "CIRCLE_BRANCH",
          "BUILDKITE_BRANCH",
          "BUILD_SOURCEBRANCH",
          "BUILD_SOURCEBRANCHNAME", // only what follows the last slash
          "BITBUCKET_BRANCH",
          "TRAVIS_BRANCH");

  private static final List<String> REQUEST_COMMIT =
      List.of(
          "CI_MERGE_REQUEST_SOURCE_BRANCH_SHA",
          "ghprbActualCommit", // Jenkins's older plugin for pull requests
          "SYSTEM_PULLREQUEST_SOURCECOMMITID",
          "TRAVIS_PULL_REQUEST_SHA");

  private static final List<String> REQUEST_BRANCH =
      List.of(
          "GITHUB_HEAD_REF",
          "CI_MERGE_REQUEST_SOURCE_BRANCH_NAME",
          "CHANGE_BRANCH",
          "ghprbSourceBranch",
          "SYSTEM_PULLREQUEST_SOURCEBRANCH",
          "TRAVIS_PULL_REQUEST_BRANCH");

  /** GitHub's merge names the request's commit in its message, and Jenkins's as first parent. */
  private static final List<Pattern> MERGES =
      List.of(
          Pattern.compile("\n\nMerge ([0-9a-f]{40,}) into [0-9a-f]{40,}$"),
          Pattern.compile("(?s)^tree \\w+\nparent (\\w+).*\n\nMerge commit '\\w+' into HEAD"));

  /** Returns the commit that is checked out. */
  Optional<String> commit() {
    return first(COMMIT).or(git::commit);
  }

  Optional<String> branch() {
    return requestBranch()
        .or(() -> first(BRANCH))
        .or(() -> first(List.of("GIT_BRANCH")).map(this::withoutRemote))
        .map(name -> name.replaceFirst("^refs/(heads|tags)/", ""))
        .or(git::branch);
  }

  Optional<String> time() {
    return first(List.of("CI_COMMIT_TIMESTAMP"));
  }

  /** Returns the last commit of the pull request that is being built, if there is one. */
  Optional<String> requestCommit() {
    if (requestBranch().isEmpty()) {
      return Optional.empty();
    }
    return first(REQUEST_COMMIT)
        .or(() -> gitHubHead("sha"))
        .or(() -> commit().flatMap(git::textOf).flatMap(CiBuild::mergedCommit));
  }

  private Optional<String> requestBranch() {
    // GitHub describes the request also where it builds the base, as for pull_request_target.
    boolean buildsBase =
        first(List.of("GITHUB_REF")).filter(r -> !r.startsWith("refs/pull/")).isPresent();
    return buildsBase ? Optional.empty() : first(REQUEST_BRANCH).or(() -> gitHubHead("ref"));
  }

  private static Optional<String> mergedCommit(String merge) {
    return MERGES.stream()
        .flatMap(pattern -> pattern.matcher(merge).results())
        .map(match -> match.group(1))
        .findFirst();
  }

  private Optional<String> gitHubHead(String field) {
    try {
      File event = new File(env.getOrDefault("GITHUB_EVENT_PATH", ""));
      return event.isFile()
          ? Optional.ofNullable(
              new ObjectMapper().readTree(event).at("/pull_request/head/" + field).textValue())
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Jenkins writes {@code origin/main}, or {@code refs/remotes/origin/main}. */
  private String withoutRemote(String branch) {
    String name = branch.replaceFirst("^(refs/)?remotes/", "");
    String start = name.substring(0, Math.max(0, name.indexOf('/')));
    boolean remote = start.equals("origin") || git.remotes().contains(start);
    return remote ? name.substring(start.length() + 1) : name;
  }

  /** A build that was started by hand may have HEAD for its commit or branch. */
  private Optional<String> first(List<String> variables) {
    return variables.stream()
        .map(name -> env.getOrDefault(name, "").strip())
        .filter(value -> !value.isEmpty() && !value.equals("HEAD"))
        .findFirst();
  }
}
