package org.crossmul.io.internal.write;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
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
  private static final Pattern DESCRIPTOR = Pattern.compile("/(dev|proc/.+)/fd/\\d+");

  /** Linux follows no more links than this. */
  private static final int MOST_LINKS = 40;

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

    if (Files.exists(path) && !Files.isWritable(path)) {
      throw refusal(path, "it is read-only");
    }
    try {
      Path target = target(path);
      if (isDescriptor(target) && !isOpenForWriting(target)) {
        throw refusal(path, "it is not open for writing");
      }
      if (!isStream(path)) {
        Files.delete(Files.createFile(beside(target)));
      }
    } catch (IOException e) {
      throw refusal(path, FileProblem.describe(e));
    }
    return new OutputFile(path, format);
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
      if (isStream(path)) {
        encode(matrix, openStream());
      } else {
        replace(target(path), matrix);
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

  /**
   * Returns whether {@code path} is a pipe, a device, or a file that the shell has opened for this
   * process. Those are added to, and never replaced.
   */
  public static boolean isStream(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).isOther()
          || isDescriptor(target(path))
          || standardStream(path).isPresent();
    } catch (IOException absent) {
      return false;
    }
  }

  /** A standard stream is not opened again, which would give it two positions in one file. */
  private OutputStream openStream() throws IOException {
    Optional<FileDescriptor> standard = standardStream(path);
    if (standard.isEmpty()) {
      return Files.newOutputStream(path, StandardOpenOption.APPEND);
    }
    return new FileOutputStream(standard.get()) {
      @Override
      public void close() {
        // The process has more to write to it.
      }
    };
  }

  private static Optional<FileDescriptor> standardStream(Path path) throws IOException {
    if (isSame(path, Path.of("/dev/stdout"))) {
      return Optional.of(FileDescriptor.out);
    }
    return isSame(path, Path.of("/dev/stderr"))
        ? Optional.of(FileDescriptor.err)
        : Optional.empty();
  }

  private static boolean isSame(Path path, Path stream) throws IOException {
    return Files.exists(stream) && Files.isSameFile(path, stream);
  }

  private static boolean isDescriptor(Path target) {
    return DESCRIPTOR.matcher(target.toString()).matches();
  }

  /**
   * A descriptor that the shell did not open may be one of the JVM's, which reads its own files.
   */
  private static boolean isOpenForWriting(Path descriptor) throws IOException {
    return Files.exists(descriptor)
        && Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE);
  }

  /** Follows symbolic links, so that they survive, to a descriptor or a file that may be new. */
  private static Path target(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      file = Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
  }

  private static Path beside(Path target) {
    return target.resolveSibling(".crossmul-" + UUID.randomUUID() + ".tmp");
  }

  private static MatrixFileException refusal(Path path, String cause) {
    return new MatrixFileException("cannot write " + Printable.of(path.toString()) + ": " + cause);
  }
}
