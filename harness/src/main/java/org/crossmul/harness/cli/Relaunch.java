package org.crossmul.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.system.VectorModule;
import org.crossmul.harness.worker.Jvm;

/**
 * Runs {@code compute} in a second JVM that has the Vector module, which a jar cannot ask for, and
 * that a plugin may crash. The other commands multiply in workers.
 */
public final class Relaunch {
  private static final String PARENT = "crossmul.parent";

  private Relaunch() {}

  public static boolean isNeeded(List<String> args) {
    boolean hasPlugin = args.stream().anyMatch(arg -> arg.startsWith("--plugin"));
    return args.stream().filter(arg -> !arg.startsWith("-")).limit(1).anyMatch("compute"::equals)
        && (VectorModule.needsNewJvm() || (hasPlugin && Long.getLong(PARENT) == null));
  }

  /** Runs the {@code main} class with these arguments, and returns its exit status. */
  public static int run(Class<?> main, List<String> args) {
    long pid = ProcessHandle.current().pid();
    File crashLog =
        new File(System.getProperty("java.io.tmpdir"), "crossmul-" + UUID.randomUUID() + ".log");
    List<String> flags =
        List.of(
            "-D" + PARENT + "=" + pid,
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + crashLog);
    List<String> words = args.stream().map(Relaunch::reachable).toList();
    try {
      Process child =
          new ProcessBuilder(Jvm.current().command(flags, main, words))
              .inheritIO()
              .redirectError(ProcessBuilder.Redirect.PIPE)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
      relay(child.getErrorStream());
      int status = child.waitFor();
      if (crashLog.delete()) {
        System.err.println(
            "error: the engine crashed its JVM; the command verify finds a small case that does");
        return ExitStatus.CHECK_FAILED;
      }
      if (status <= ExitStatus.FAULT || status == ExitStatus.INTERRUPTED) {
        return status;
      }
      System.err.println("error: the JVM that ran the engine ended with status " + status);
      return ExitStatus.CHECK_FAILED;
    } catch (IOException e) {
      System.err.println("error: cannot start a JVM with the Vector module: " + e.getMessage());
      return ExitStatus.FAULT;
    } catch (InterruptedException e) {
      return ExitStatus.INTERRUPTED;
    }
  }

  /** A shell's {@code <(…)} names a descriptor of this process, which a child does not inherit. */
  private static String reachable(String arg) {
    Path own = Path.of("/proc", Long.toString(ProcessHandle.current().pid()), "fd");
    return arg.matches("/dev/fd/\\d+") && Files.isDirectory(own)
        ? own.resolve(arg.substring("/dev/fd/".length())).toString()
        : arg;
  }

  /** Passes on the child's standard error, byte for byte, except the JVM's incubator warning. */
  private static void relay(InputStream errors) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = errors.read(); next >= 0 || !line.isEmpty(); next = errors.read()) {
      if (next >= 0) {
        line.append((char) next);
      }
      if (next < 0 || next == '\n') {
        if (!VectorModule.isWarning(line.toString())) {
          System.err.writeBytes(line.toString().getBytes(ISO_8859_1));
        }
        line.setLength(0);
      }
    }
  }

  /** Makes a relaunched JVM end when its parent does, even by {@code kill -9}. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do once it has run.
  public static void endWithParent() {
    Long pid = Long.getLong(PARENT);
    if (pid != null) {
      ProcessHandle.of(pid)
          .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(ExitStatus.INTERRUPTED)));
    }
  }
}
