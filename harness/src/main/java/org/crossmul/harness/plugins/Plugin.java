package org.crossmul.harness.plugins;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Code that shares one class loader.
 *
 * @param source where it came from, as the user would name it
 * @param classPath its jars and class folders, its own first
 * @param classes what a source file compiled to; it has no service file to name the engines
 */
public record Plugin(Origin origin, String source, List<String> classPath, List<String> classes)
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
  }

  /** Returns a checksum of the plugin's own jar or class folder. */
  public String checksum() {
    CRC32 checksum = new CRC32();
    try (Stream<Path> tree = Files.walk(Path.of(classPath.get(0)))) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        checksum.update(Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
