package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.crossmul.api.EngineException;

/**
 * A shared library, which stays loaded until the process ends.
 *
 * @param label what messages call it
 */
record SharedLibrary(Path file, String label, NativeLibrary handle) {
  /**
   * {@code RTLD_NOW | RTLD_LOCAL}. With JNA's default, a second BLAS would call the routines of the
   * first, and a missing dependency would kill the process at the first call.
   */
  private static final int OPEN_FLAGS = Platform.isMac() ? 2 | 4 : 2;

  /** Loads the file, or throws an {@link EngineException} that says why not. */
  static SharedLibrary open(String path, String label) {
    Path file = locate(path);
    Map<String, Integer> options =
        Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, OPEN_FLAGS);
    requireJna();
    Supplier<NativeLibrary> load = () -> NativeLibrary.getInstance(file.toString(), options);
    try {
      return new SharedLibrary(
          file, label, Posix.isAvailable() ? Posix.keepingFloatMode(load) : load.get());
    } catch (UnsatisfiedLinkError e) {
      if (!Files.exists(file)) {
        throw notFound(path, e);
      }
      String reason = loadersReason(e, file);
      throw new EngineException(
          "%s does not load as a shared library (%s); %s".formatted(label, reason, remedy(reason)),
          e);
    }
  }

  /** Loads JNA's own library first, so that its failure is not taken for that of the user's. */
  static void requireJna() {
    try {
      Native.getNativeSize(int.class);
    } catch (LinkageError e) {
      throw new EngineException(
          "JNA, which Crossmul calls native code with, does not load (%s); with -Djna.tmpdir, name a folder that has space and allows programs"
              .formatted(String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
          e);
    }
  }

  private static String remedy(String reason) {
    if (reason.matches("(?i).*(undefined symbol|symbol not found).*")) {
      return "define the symbol, or link its library (for a C file, with -l in CFLAGS)";
    }

    return reason.matches(".+: cannot open shared object.*")
        ? "install that dependency, or add its folder to LD_LIBRARY_PATH"
        : "give a .so, .dylib or .dll for this machine (" + Platform.RESOURCE_PREFIX + ")";
  }

  /**
   * What is no file is left to the system's loader, which also searches its own folders. macOS
   * keeps Accelerate only in the loader's cache.
   */
  private static Path locate(String path) {
    try {
      if (!Files.exists(Path.of(path))) {
        return Path.of(path);
      }
      Path file = Path.of(path).toRealPath();
      if (!Files.isRegularFile(file)) {
        throw new EngineException(path + " is not a file; give the library itself");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw notFound(path, e);
    }
  }

  private static EngineException notFound(String path, Throwable cause) {
    String advice = "give the path of a shared library, such as libblis.so.4";
    return new EngineException("cannot find " + path + "; " + advice, cause);
  }

  /** Returns this library under the file that the loader chose for a bare name, if there is one. */
  SharedLibrary withFileOf(List<String> symbols) {
    if (Files.exists(file) || !Posix.isAvailable()) {
      return this;
    }
    return symbols.stream()
        .flatMap(symbol -> function(symbol).stream())
        .map(function -> new SharedLibrary(locate(Posix.fileOf(function)), label, handle))
        .filter(found -> Files.exists(found.file))
        .findFirst()
        .orElse(this);
  }

  /** JNA's message has a heading, then the system's reason, then each other place that it tried. */
  private static String loadersReason(UnsatisfiedLinkError e, Path file) {
    String message = String.valueOf(e.getMessage());
    String reason =
        message.lines().skip(1).findFirst().orElse(message).replace(file + ": ", "").strip();
    // Linux says that a file is not there when it is for another processor.
    return reason.matches("cannot open shared object file: No such.*")
        ? "it is for another processor"
        : reason;
  }

  Optional<Function> function(String name) {
    try {
      return Optional.of(handle.getFunction(name));
    } catch (UnsatisfiedLinkError e) {
      return Optional.empty();
    }
  }

  /** Returns whether a function is in this file, and not in one of its dependencies. */
  boolean defines(Function function) {
    return !Posix.isAvailable() || Posix.fileOf(function).equals(file.toString());
  }

  /** Calls a function that returns a C string, if the library has it. */
  Optional<String> text(String name, Object... arguments) {
    return function(name)
        .map(function -> function.invokeString(arguments, false))
        .map(String::strip);
  }

  /** Calls a function that takes nothing and returns an int, if the library has it. */
  Optional<Integer> integer(String name) {
    return function(name).map(function -> function.invokeInt(new Object[0]));
  }
}
