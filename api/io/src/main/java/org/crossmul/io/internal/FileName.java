package org.crossmul.io.internal;

import java.nio.file.Path;
import java.util.Locale;

/**
 * A file's name in its parts: {@code a.MTX.gz} has the stem {@code a}, the extension {@code .MTX}
 * and the compression {@code .gz}. A missing part is empty.
 */
public record FileName(String stem, String extension, String compression) {
  private static final String GZIP = ".gz";

  public static FileName of(Path path) {
    return of(path.getFileName() == null ? "" : path.getFileName().toString());
  }

  public static FileName of(String name) {
    int end = name.length() - (name.toLowerCase(Locale.ROOT).endsWith(GZIP) ? GZIP.length() : 0);
    int dot = name.lastIndexOf('.', end - 1);
    int stemEnd = dot < 0 ? end : dot;
    return new FileName(
        name.substring(0, stemEnd), name.substring(stemEnd, end), name.substring(end));
  }

  /** The extension in lower case, without its dot. */
  public String format() {
    return extension.isEmpty() ? "" : extension.substring(1).toLowerCase(Locale.ROOT);
  }
}
