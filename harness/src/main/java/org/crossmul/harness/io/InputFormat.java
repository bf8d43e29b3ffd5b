package org.crossmul.harness.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crossmul.api.Spelling;
import org.crossmul.harness.UsageException;

/** A kind of input. Matrix Market and NumPy files are known by their content, whatever the name. */
public enum InputFormat {
  /** Matrix Market. */
  MATRIX_MARKET("mtx mm"),
  /** NumPy. */
  NPY("npy"),
  /** An edge list. */
  EDGES("edges el edgelist"),
  /** Rows of numbers, with any delimiter. */
  TABLE("csv tsv text txt");

  private final String names;

  InputFormat(String names) {
    this.names = names;
  }

  /**
   * Returns the format that {@code --format} names.
   *
   * @throws UsageException if there is none
   */
  public static InputFormat named(String name) {
    for (InputFormat format : values()) {
      if (format.names().contains(name.toLowerCase(Locale.ROOT))) {
        return format;
      }
    }
    List<String> known = Arrays.stream(values()).flatMap(f -> f.names().stream()).toList();
    throw new UsageException(Spelling.unknown("format", Printable.of(name), known));
  }

  /** The format that a file's extension suggests; a table if it suggests none. */
  static InputFormat of(FileName name) {
    return Arrays.stream(values())
        .filter(format -> format.names().contains(name.format()))
        .findFirst()
        .orElse(TABLE);
  }

  private List<String> names() {
    return Delimiter.words(names);
  }
}
