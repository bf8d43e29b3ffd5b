package org.crossmul.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.ResultsFile;

/**
 * One command's hold on the folder that {@code --out} names. It is a lock of the system's, so that
 * of a killed run ends with it.
 */
final class OutFolder implements AutoCloseable {
  static final List<String> DASHBOARD = List.of("index.html", "commits.html");
  static final List<String> GATE = List.of("gate.md");
  static final List<String> REPORT =
      List.of(
          ResultsFile.NAME,
          "index.html",
          "summary.md",
          "results.csv",
          "junit.xml",
          "jmh.json",
          "github-action-benchmark.json",
          "bencher.json");

  private static final String LOCK = ".crossmul.lock";
  private static final String PAGE_TITLE = "<title>[^<]*Crossmul (report|dashboard)";

  /** What shows, near a file's start, that Crossmul wrote it. */
  private static final Map<String, String> SIGNATURES =
      Map.of(
          ResultsFile.NAME,
          "\"formatVersion\"",
          "index.html",
          PAGE_TITLE,
          "commits.html",
          PAGE_TITLE,
          "summary.md",
          "^## Crossmul: ",
          "gate.md",
          "^#+ Crossmul gate",
          "results.csv",
          "^\\W*operation\\Wengine\\W",
          "junit.xml",
          "<testsuites name=\"crossmul\"");

  private static final int HEAD_BYTES = 16 * 1024;

  private final Path lockFile;
  private final FileChannel lock;

  private OutFolder(Path lockFile, FileChannel lock) {
    this.lockFile = lockFile;
    this.lock = lock;
  }

  /**
   * Takes an existing folder, to write files of these names in it.
   *
   * @throws UsageException if another command has it, or one of the names is the user's own file
   */
  static OutFolder take(Path folder, List<String> names) throws IOException {
    for (String name : names) {
      if (isUsers(folder, name)) {
        throw new UsageException(
            "%s is not Crossmul's and would be replaced; move it, or name another folder with --out"
                .formatted(folder.resolve(name)));
      }
    }
    Path file = folder.resolve(LOCK);
    return new OutFolder(
        file,
        lock(file)
            .orElseThrow(
                () ->
                    new UsageException(
                        "another run is writing to %s; wait for it, or name another folder with --out"
                            .formatted(folder))));
  }

  /** An export in another tool's format has no signature, and is known by the report beside it. */
  private static boolean isUsers(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file) || (Files.isRegularFile(file) && Files.size(file) == 0)) {
      return false;
    }
    if (name.endsWith(".json") && Files.isRegularFile(file)) {
      return !isSigned(folder, ResultsFile.NAME) && !isSigned(folder, "summary.md");
    }
    return !isSigned(folder, name);
  }

  private static boolean isSigned(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    String signature = SIGNATURES.get(name);
    if (signature == null || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      return Pattern.compile(signature).matcher(head).find();
    }
  }

  /** The last holder may delete the file at any moment, and a lock on that one would be void. */
  private static Optional<FileChannel> lock(Path file) throws IOException {
    file.toFile().createNewFile();
    Optional<Object> opened = identity(file);
    FileChannel channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
    if (tryLock(channel) && opened.isPresent() && opened.equals(identity(file))) {
      return Optional.of(channel);
    }
    channel.close();
    return Optional.empty();
  }

  private static Optional<Object> identity(Path file) throws IOException {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(Objects.requireNonNullElse(key, file));
    } catch (NoSuchFileException deleted) {
      return Optional.empty();
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    } catch (IOException fileSystemHasNoLocks) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    lockFile.toFile().delete();
    lock.close();
  }
}
