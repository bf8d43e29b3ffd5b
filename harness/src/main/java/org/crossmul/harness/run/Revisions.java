package org.crossmul.harness.run;

import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import org.crossmul.reports.results.Run.Revision;
import org.jspecify.annotations.Nullable;

/** Finds the commit under test: from flags, else from a CI service's variables, else from git. */
public final class Revisions {
  private Revisions() {}

  /** Fills in what the flags leave open. Returns null if nothing is known. */
  public static @Nullable Revision find(Revision flags, Map<String, String> env) {
    return find(flags, new CiBuild(env, new Git(Path.of("."))));
  }

  static @Nullable Revision find(Revision flags, CiBuild build) {
    Optional<String> given = Optional.ofNullable(flags.commit());
    Optional<String> checkedOut = given.or(build::commit);
    Optional<String> commit = given.or(build::requestCommit).or(() -> checkedOut);
    Optional<String> branch = Optional.ofNullable(flags.branch()).or(build::branch);
    // A shallow clone of a merge lacks the commit that was merged.
    Optional<String> inGit =
        commit.flatMap(build.git()::timeOf).or(() -> checkedOut.flatMap(build.git()::timeOf));
    Optional<Instant> time =
        Optional.ofNullable(flags.time())
            .or(() -> inGit.or(build::time).flatMap(Revisions::instant));
    return commit.isEmpty() && branch.isEmpty() && time.isEmpty()
        ? null
        : new Revision(commit.orElse(null), branch.orElse(null), time.orElse(null));
  }

  private static Optional<Instant> instant(String text) {
    try {
      return Optional.of(OffsetDateTime.parse(text).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
