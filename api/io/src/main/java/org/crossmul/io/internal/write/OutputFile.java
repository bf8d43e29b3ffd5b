package org.crossmul.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.crossmul.io.MatrixFileException;
import org.crossmul.io.internal.FileName;
import org.crossmul.io.internal.FileProblem;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.Source;

/**
 * A file to be written, in the format that its extension names. It is written beside its target and
 * then moved, so that a failure leaves the old file whole.
 */
public record OutputFile(Path path, OutputFormat format) {

  /**
   * Checks that {@code path} can be written, and leaves it untouched.
   *
   * @throws MatrixFileException if it cannot
   */
  public static OutputFile at(Path path) {
    if (Files.isDirectory(path)) {
      throw refusal(path, "it is a folder; name a file in it");
    }
    String unknown = "its extension names no format; use .mtx, .csv, .tsv, .npy or .txt";
    OutputFormat format =
        OutputFormat.of(FileName.of(path)).orElseThrow(() -> refusal(path, unknown));
    OutputFile file = new OutputFile(path, format);
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw refusal(path, "it is read-only");
    }
    try {
      if (!file.isDevice()) {
        Files.delete(Files.createFile(beside(file.target())));
      }
    } catch (IOException e) {
      throw refusal(path, FileProblem.describe(e));
    }
    return file;
  }

  /** Returns the path for one part of a result: {@code a.L.csv} for the part L of {@code a.csv}. */
  public static Path part(Path path, String part) {
    FileName name = FileName.of(path);
    return path.resolveSibling(name.stem() + "." + part + name.extension() + name.compression());
  }

  /**
   * Writes the file.
   *
   * @throws MatrixFileException if that fails
   */
  public void write(OutputMatrix matrix) {
    try {
      if (isDevice()) {
        encode(matrix, Files.newOutputStream(path));
      } else {
        replace(target(), matrix);
      }
    } catch (IOException e) {
      throw refusal(path, FileProblem.describe(e));
    } catch (ArithmeticException e) {
      throw refusal(path, e.getMessage() + "; write .mtx, .csv or .txt instead");
    }
  }

  private void replace(Path target, OutputMatrix matrix) throws IOException {
    Path draft = beside(target);
    draft.toFile().deleteOnExit();
    try {
      Files.createFile(draft);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      encode(matrix, Files.newOutputStream(draft, StandardOpenOption.WRITE));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void encode(OutputMatrix matrix, OutputStream file) throws IOException {
    boolean plain = FileName.of(path).compression().isEmpty();
    try (file;
        OutputStream out = plain ? file : new GZIPOutputStream(file, Source.BUFFER_SIZE)) {
      format.write(matrix, out);
    }
  }

  /** A pipe or a device is written to, never replaced. */
  private boolean isDevice() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  /** The file behind any symbolic link, so that the link survives. */
  private Path target() throws IOException {
    return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
  }

  private static Path beside(Path target) {
    return target.resolveSibling(".crossmul-" + UUID.randomUUID() + ".tmp");
  }

  private static MatrixFileException refusal(Path path, String cause) {
    return new MatrixFileException("cannot write " + Printable.of(path.toString()) + ": " + cause);
  }
}
