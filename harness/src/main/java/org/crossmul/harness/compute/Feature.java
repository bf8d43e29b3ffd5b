package org.crossmul.harness.compute;

import java.util.List;

/** A group of options that only some operations take. */
enum Feature {
  MATRIX_FILES("--format", "--header", "--labels", "--decimal-mark", "--output"),
  EXACT("--exact"),
  MOD("--mod"),
  TRIANGLE("--triangle"),
  TOLERANCE("--tolerance"),
  FACTOR("--factor"),
  REFLEXIVE("--reflexive"),
  UNDIRECTED("--undirected"),
  UNWEIGHTED("--unweighted"),
  TOKENS("--tokens");

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> options;

  Feature(String... options) {
    this.options = List.of(options);
  }

  List<String> options() {
    return options;
  }
}
