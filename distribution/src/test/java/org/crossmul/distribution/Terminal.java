package org.crossmul.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs bash commands in a folder, with this JDK and none of a CI service's or git's settings. */
final class Terminal {
  static final Path ROOT = Path.of(System.getProperty("crossmul.root"));
  static final String NAME = "crossmul-" + System.getProperty("crossmul.version");
  static final Path TAR = ROOT.resolve("distribution/target/" + NAME + ".tar.gz");
  static final Path ZIP = TAR.resolveSibling(NAME + ".zip");

  final Path folder;
  final Map<String, String> env = new HashMap<>();

  record Exit(int status, String output) {
    /** Asserts the status, and returns the output. */
    String expect(int expected) {
      assertThat(status).as("exit status; the output was:%n%s", output).isEqualTo(expected);
      return output;
    }
  }

  Terminal(Path folder) {
    this.folder = folder;
    env.put("PATH", System.getenv("PATH"));
    env.put("JAVA_HOME", System.getProperty("java.home"));
    env.put("HOME", folder.toString());
    env.put("GIT_CONFIG_NOSYSTEM", "1");
    env.put("ROOT", ROOT.toString());
    env.put("NAME", NAME);
    env.put("TAR", TAR.toString());
    env.put("ZIP", ZIP.toString());
  }

  /** Runs commands that must succeed, and returns their output. */
  String ok(String commands) {
    return run(commands).expect(0);
  }

  Exit run(String commands) {
    return run(commands, Map.of());
  }

  Exit run(String commands, Map<String, String> more) {
    Path log = folder.resolve("terminal.log");
    var builder = new ProcessBuilder("bash", "-eo", "pipefail", "-c", commands);
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().putAll(env);
    builder.environment().putAll(more);
    try {
      Process process = builder.start();
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", commands).isTrue();
      } finally {
        process.destroy();
      }
      return new Exit(process.exitValue(), Files.readString(log));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes an executable shell script. */
  void script(String name, String body) {
    Path file = folder.resolve(name);
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
