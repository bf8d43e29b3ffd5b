package org.crossmul.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

  /** Returns the names of this format, which are also the extensions of its files. */
  public List<String> names() {
    return List.of(names.split(" ", -1));
  }

  /** Returns the format of this name or extension, in any letter case. */
  public static Optional<InputFormat> named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.names().contains(name.toLowerCase(Locale.ROOT)))
        .findFirst();
  }
}
