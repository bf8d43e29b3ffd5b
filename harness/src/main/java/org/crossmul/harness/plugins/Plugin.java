package org.crossmul.harness.plugins;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Code that shares one class loader.
 *
 * @param source where it came from, as the user would name it
 * @param classPath its jars and class folders, its own first
 * @param classes what its sources compiled to; they have no service file to name the engines
 * @param sources the files that are yet to be compiled, into its own class folder
 */
public record Plugin(
    Origin origin,
    String source,
    List<String> classPath,
    List<String> classes,
    List<String> sources)
    implements Serializable {
  /** The engines on the harness's own class path. */
  public static final Plugin BUILT_IN =
      new Plugin(Origin.BUILT_IN, "built in", List.of(), List.of());

  /** How a plugin came to be loaded. */
  public enum Origin {
    BUILT_IN,
    /** It lies in {@code plugins/} beside the jar. */
    BUNDLED,
    /** The user named it. */
    NAMED
  }

  public Plugin {
    classPath = List.copyOf(classPath);
    classes = List.copyOf(classes);
    sources = List.copyOf(sources);
  }

  /** Makes a plugin that has nothing to compile. */
  public Plugin(Origin origin, String source, List<String> classPath, List<String> classes) {
    this(origin, source, classPath, classes, List.of());
  }

  /**
   * Returns a checksum of the plugin and its libraries. In a library's folder only the classes
   * count, since it may be the working folder, with the results in it.
   */
  public String checksum() {
    CRC32 checksum = new CRC32();
    try (OutputStream sink = new CheckedOutputStream(OutputStream.nullOutputStream(), checksum);
        Stream<Path> own = Files.walk(Path.of(classPath.get(0)))) {
      Stream<Path> libraries = classPath.stream().skip(1).map(Path::of).flatMap(Plugin::codeIn);
      for (Path file :
          Stream.concat(own.filter(Files::isRegularFile).sorted(), libraries).toList()) {
        Files.copy(file, sink);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  private static Stream<Path> codeIn(Path library) {
    return Files.isDirectory(library)
        ? PluginFiles.below(library, ".class").stream()
        : Stream.of(library);
  }
}
