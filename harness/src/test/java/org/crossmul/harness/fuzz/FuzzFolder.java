package org.crossmul.harness.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files through which an input reaches a parser that takes a path. */
final class FuzzFolder {
  private static final Path FOLDER = create();

  private FuzzFolder() {}

  static Path write(String name, byte[] content) throws IOException {
    // Some file systems flush a file that is overwritten, which is far slower.
    Files.deleteIfExists(FOLDER.resolve(name));
    return Files.write(FOLDER.resolve(name), content);
  }

  private static Path create() {
    try {
      return Files.createTempDirectory("input");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
