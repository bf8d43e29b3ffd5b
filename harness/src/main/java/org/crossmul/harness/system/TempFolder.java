package org.crossmul.harness.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crossmul.harness.console.UsageException;

/** A temporary folder that is removed when it is closed, or else when the JVM ends. */
public final class TempFolder implements AutoCloseable {
  /** The property that names a folder to use in place of {@code java.io.tmpdir}. */
  public static final String PARENT = "crossmul.tmpdir";

  /** A disk that cannot take this much more counts as full. */
  private static final int PROBE_BYTES = 64 * 1024;

  private final Path root;
  private final Thread cleanUp;

  private TempFolder(Path root) {
    this.root = root;
    this.cleanUp = new Thread(() -> delete(root.toFile()));
  }

  public static TempFolder create() {
    String parent = System.getProperty(PARENT, System.getProperty("java.io.tmpdir"));
    TempFolder temp = new TempFolder(newFolder(Path.of(parent)));
    Runtime.getRuntime().addShutdownHook(temp.cleanUp);
    return temp;
  }

  public Path root() {
    return root;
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
          "cannot make a temporary folder in %s: %s; name another with -Djava.io.tmpdir"
              .formatted(parent, FileErrors.cause(e)),
          e);
    }
  }

  /**
   * Throws a {@link UsageException} if a temporary folder takes no more. Call it before blaming a
   * program that failed while it used the folder.
   */
  public static void requireRoom(Path folder) {
    Path probe = folder.resolve("probe");
    try {
      Files.write(probe, new byte[PROBE_BYTES]);
    } catch (IOException e) {
      throw unwritable(FileErrors.cause(e));
    } finally {
      probe.toFile().delete();
    }
  }

  /** Returns the error for a temporary file that could not be written. */
  public static UsageException unwritable(String cause) {
    return new UsageException(
        "cannot write to the temporary folder %s: %s; free some space, or name another with -Djava.io.tmpdir"
            .formatted(System.getProperty("java.io.tmpdir"), cause));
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
