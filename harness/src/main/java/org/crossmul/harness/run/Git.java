package org.crossmul.harness.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.harness.system.ProgramOutput;

/** The repository that holds a folder. Without one, or without git, every answer is empty. */
record Git(Path folder) {
  Optional<String> commit() {
    return ask("rev-parse", "--verify", "HEAD");
  }

  Optional<String> branch() {
    return ask("symbolic-ref", "--short", "HEAD");
  }

  List<String> remotes() {
    return ask("remote").stream().flatMap(String::lines).toList();
  }

  Optional<String> timeOf(String commit) {
    return ifHash(commit)
        .flatMap(hash -> ask("log", "-1", "--no-show-signature", "--format=%cI", hash, "--"));
  }

  /** Returns a commit's headers and message. Its parents are named even in a shallow clone. */
  Optional<String> textOf(String commit) {
    return ifHash(commit).flatMap(hash -> ask("cat-file", "commit", hash));
  }

  /** Anything but a hash could be taken for an option. */
  private static Optional<String> ifHash(String commit) {
    return Optional.of(commit).filter(text -> text.matches("[0-9a-fA-F]{4,64}"));
  }

  private Optional<String> ask(String... arguments) {
    Stream<String> git = Stream.of("git", "-C", folder.toString());
    return ProgramOutput.of(Stream.concat(git, Stream.of(arguments)).toList());
  }
}
