package org.crossmul.harness.worker;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.VectorModule;

/**
 * How to start a JVM that multiplies.
 *
 * @param flags those of this JVM, so that {@code -Xmx} and {@code -XX} reach the engines
 */
public record Jvm(Path executable, List<String> flags) {
  /** Flags that would clash, or make no sense, in a second JVM. */
  private static final List<String> NOT_INHERITED =
      List.of("-agentlib:jdwp", "-Xrunjdwp", "-Dcom.sun.management", "-Djdk.module");

  public Jvm {
    flags = List.copyOf(flags);
  }

  /** Returns the JVM that runs the harness. */
  public static Jvm current() {
    return at(Path.of(System.getProperty("java.home")));
  }

  /** Returns the JVM at {@code path}: a Java home, or its {@code java} program. */
  public static Jvm at(Path path) {
    Path executable =
        Stream.of("", "bin/java", "bin/java.exe", "Contents/Home/bin/java")
            .map(path::resolve)
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst()
            .orElseThrow(
                () -> new UsageException(path + " is neither a Java home nor a java program"));
    return new Jvm(
        executable.toAbsolutePath(),
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> NOT_INHERITED.stream().noneMatch(flag::startsWith))
            .toList());
  }

  /** Returns this JVM with further flags. They come first, so that the user's own prevail. */
  public Jvm withFlags(List<String> more) {
    return new Jvm(executable, Stream.concat(more.stream(), flags.stream()).toList());
  }

  /** Returns this JVM with a flag that prevails over the user's own. */
  public Jvm withLastFlag(String flag) {
    return new Jvm(executable, Stream.concat(flags.stream(), Stream.of(flag)).toList());
  }

  /** Returns the command that runs {@code main} from the harness's class path. */
  public List<String> command(List<String> moreFlags, Class<?> main, List<String> args) {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(VectorModule.flags());
    command.add("--enable-native-access=ALL-UNNAMED");
    // C code keeps its blocks on the stack, and counts on as much as a C program gets.
    command.add("-Xss8m");
    command.addAll(moreFlags);
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath(), main.getName()));
    command.addAll(args);
    return command;
  }

  private static String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
