package org.crossmul.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.ProcessTree;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.system.VectorModule;
import org.crossmul.harness.worker.Jvm;

/**
 * Runs {@code compute} in a second JVM that has the Vector module, which a jar cannot ask for, and
 * that a plugin may crash. The other commands multiply in workers.
 */
public final class Relaunch {
  private static final String PARENT = "crossmul.parent";

  /** The child adds this to its exit status, which tells its own end from a plugin's exit. */
  private static final int OWN_STATUS = 80;

  /** How long the child's shutdown hooks may take, a plugin's among them. */
  private static final Duration SHUTDOWN = Duration.ofSeconds(3);

  /** A file descriptor from 3 up, as a whole argument or as an option's value. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("(-o=?|--[\\w-]+=|)/(?:dev|proc/self)/fd/([3-9]|\\d\\d+)");

  private Relaunch() {}

  public static boolean isNeeded(List<String> args) {
    boolean hasPlugin = args.stream().anyMatch(arg -> arg.startsWith("--plugin"));
    return args.stream().filter(arg -> !arg.startsWith("-")).limit(1).anyMatch("compute"::equals)
        && (VectorModule.needsNewJvm() || (hasPlugin && Long.getLong(PARENT) == null));
  }

  /** Runs the {@code main} class with these arguments, and returns its exit status. */
  public static int run(Class<?> main, List<String> args) {
    // The child's temporary files are in here: it may crash, or have them open to its end.
    try (TempFolder temp = TempFolder.create()) {
      Path crashLog = temp.root().resolve("crash.log");
      List<String> flags =
          List.of(
              "-D" + PARENT + "=" + ProcessHandle.current().pid(),
              "-D" + TempFolder.PARENT + "=" + temp.root(),
              "-XX:+IgnoreUnrecognizedVMOptions",
              "-XX:-CreateCoredumpOnCrash",
              "-XX:ErrorFile=" + crashLog);
      List<String> words = args.stream().map(Relaunch::reachable).toList();
      ProcessTree child =
          new ProcessTree(
              new ProcessBuilder(Jvm.current().command(flags, main, words))
                  .inheritIO()
                  .redirectError(ProcessBuilder.Redirect.PIPE));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
      new ErrorRelay(System.err).follow(child);
      return statusOf(child.root().exitValue(), crashLog);
    } catch (IOException e) {
      return fail(ExitStatus.USAGE, "cannot run a JVM with the Vector module: " + e.getMessage());
    } catch (UsageException e) {
      return fail(ExitStatus.USAGE, String.valueOf(e.getMessage()));
    }
  }

  private static int statusOf(int status, Path crashLog) throws IOException {
    if (status >= OWN_STATUS && status <= OWN_STATUS + ExitStatus.FAULT) {
      return status - OWN_STATUS;
    }
    if (status == ExitStatus.INTERRUPTED) {
      return status;
    }
    if (!Files.exists(crashLog)) {
      return fail(
          ExitStatus.CHECK_FAILED, "the JVM that ran the engine ended with status " + status);
    }
    return Files.readString(crashLog, ISO_8859_1).contains("There is insufficient memory")
        ? fail(ExitStatus.USAGE, "the system has too little memory; free some, or lower -Xmx")
        : fail(
            ExitStatus.CHECK_FAILED,
            "the engine crashed its JVM; the command verify finds a small case that does");
  }

  private static int fail(int status, String message) {
    System.err.println("error: " + message);
    return status;
  }

  /** Gives the child time to remove a half-written result. */
  private static void stop(ProcessTree child) {
    child.root().toHandle().destroy();
    try {
      child.root().waitFor(SHUTDOWN.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    child.kill();
  }

  /** A shell's {@code <(…)} names a descriptor of this process, which a child does not inherit. */
  static String reachable(String arg) {
    Path own = Path.of("/proc", Long.toString(ProcessHandle.current().pid()), "fd");
    Matcher descriptor = DESCRIPTOR.matcher(arg);
    return descriptor.matches() && Files.isDirectory(own)
        ? descriptor.group(1) + own.resolve(descriptor.group(2))
        : arg;
  }

  /** Ends this JVM at the end of its command. */
  public static void exit(int status) {
    if (Long.getLong(PARENT) == null) {
      System.exit(status);
    }
    ProcessTree.killFromRoot();
    CompletableFuture.delayedExecutor(SHUTDOWN.toSeconds(), TimeUnit.SECONDS, Runnable::run)
        .execute(() -> Runtime.getRuntime().halt(OWN_STATUS + status));
    System.exit(OWN_STATUS + status);
  }

  /** Makes a relaunched JVM end when its parent does, even by {@code kill -9}. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do once it has run.
  public static void endWithParent() {
    Long pid = Long.getLong(PARENT);
    if (pid != null) {
      ProcessHandle.of(pid).ifPresent(parent -> parent.onExit().thenRun(Relaunch::endAsOrphan));
    }
  }

  private static void endAsOrphan() {

    TempFolder.delete(new File(System.getProperty(TempFolder.PARENT)));
    exit(ExitStatus.USAGE);
  }
}
