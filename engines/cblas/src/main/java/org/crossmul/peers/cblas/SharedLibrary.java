package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.crossmul.api.EngineException;

/** A shared library that the user named by its path. It stays loaded until the process ends. */
record SharedLibrary(Path file, NativeLibrary handle) {
  /**
   * {@code RTLD_NOW | RTLD_LOCAL}. With JNA's default, a second BLAS would call the routines of the
   * first, and a missing dependency would kill the process at the first call.
   */
  private static final int OPEN_FLAGS = Platform.isMac() ? 2 | 4 : 2;

  /** Loads the file, or throws an {@link EngineException} that says why not. */
  static SharedLibrary open(String path) {
    Path file = locate(path);
    Map<String, Integer> options =
        Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, OPEN_FLAGS);
    try {
      return new SharedLibrary(file, NativeLibrary.getInstance(file.toString(), options));
    } catch (UnsatisfiedLinkError e) {
      throw new EngineException(
          "cblas: %s does not load as a shared library (%s); give a .so, .dylib or .dll for this machine"
              .formatted(path, loadersReason(e, file)),
          e);
    }
  }

  private static Path locate(String path) {
    try {
      Path file = Path.of(path).toRealPath();
      if (!Files.isRegularFile(file)) {
        throw new EngineException("cblas: " + path + " is not a file; give the library itself");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      String advice = "give the path of a shared library, such as libblis.so.4";
      throw new EngineException("cblas: cannot find " + path + "; " + advice, e);
    }
  }

  /** JNA's message has a heading, then the system's reason, then each other place that it tried. */
  private static String loadersReason(UnsatisfiedLinkError e, Path file) {
    String message = String.valueOf(e.getMessage());
    return message.lines().skip(1).findFirst().orElse(message).replace(file + ": ", "").strip();
  }

  Optional<Function> function(String name) {
    try {
      return Optional.of(handle.getFunction(name));
    } catch (UnsatisfiedLinkError e) {
      return Optional.empty();
    }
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
