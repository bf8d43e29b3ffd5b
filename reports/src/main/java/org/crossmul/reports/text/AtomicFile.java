package org.crossmul.reports.text;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Writes files so that a reader, or a crash, never sees half of one. */
public final class AtomicFile {
  private static final ObjectWriter JSON =
      JsonMapper.builder()
          .build()
          .writer(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                          .withArrayEmptySeparator("")
                          .withObjectEmptySeparator(""))
                  .withObjectIndenter(new DefaultIndenter("  ", "\n")));

  /** The pauses before further attempts to rename. */
  private static final List<Duration> PAUSES =
      Stream.of(10, 40, 150, 400, 900).map(Duration::ofMillis).toList();

  /** One attempt to rename a file. */
  interface Rename {
    void attempt() throws IOException;
  }

  private AtomicFile() {}

  /** Writes {@code text} in UTF-8. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a temporary file and renames it to {@code file}. Creates the folder if necessary. */
  public static void write(Path file, byte[] content) throws IOException {
    Path target = file.toAbsolutePath();
    Path folder = Objects.requireNonNull(target.getParent(), "a file's folder");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Files.createTempFile would leave the file readable by its owner alone.
    Path temporary = folder.resolve(".crossmul-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
      retry(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE), PAUSES);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Windows refuses a rename while another program, such as a virus scanner, has either file. */
  static void retry(Rename rename, List<Duration> pauses) throws IOException {
    for (Duration pause : pauses) {
      try {
        rename.attempt();
        return;
      } catch (FileSystemException refused) {
        LockSupport.parkNanos(pause.toNanos());
      }
    }
    rename.attempt();
  }

  /** Writes indented JSON, the same on every platform. */
  public static void writeJson(Path file, JsonNode document) throws IOException {
    write(file, JSON.writeValueAsString(document) + "\n");
  }
}
