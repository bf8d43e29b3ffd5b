package org.crossmul.harness.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crossmul.harness.console.UsageException;

/** A temporary folder that is removed when it is closed, or else when the JVM ends. */
public final class TempFolder implements AutoCloseable {
  private final Path root;
  private final Thread cleanUp;

  private TempFolder(Path root) {
    this.root = root;
    this.cleanUp = new Thread(() -> delete(root.toFile()));
  }

  public static TempFolder create() {
    TempFolder temp = new TempFolder(newFolder(Path.of(System.getProperty("java.io.tmpdir"))));
    Runtime.getRuntime().addShutdownHook(temp.cleanUp);
    return temp;
  }

  /** Returns a new, empty folder inside this one. */
  public Path newFolder() {
    return newFolder(root);
  }

  private static Path newFolder(Path parent) {
    try {
      return Files.createTempDirectory(parent, "crossmul-");
    } catch (IOException e) {
      throw new UsageException(
          "cannot make a temporary folder in " + parent + "; name another with -Djava.io.tmpdir",
          e);
    }
  }

  /** Deletes as much of a tree as it can, without following links. */
  public static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }

  @Override
  public void close() {
    delete(root.toFile());
    try {
      Runtime.getRuntime().removeShutdownHook(cleanUp);
    } catch (IllegalStateException shuttingDown) {
      // The hook is already at work, and finds nothing left.
    }
  }
}
