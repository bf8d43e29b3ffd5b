package org.crossmul.harness.operation.compute;

import java.util.List;
import java.util.function.Function;

/**
 * An option that only some operations take.
 *
 * @param label names its value in {@code --help}; empty for a flag
 * @param parser refuses a bad value with a {@code UsageException}
 * @param conflicts the options that cannot go with it
 */
public record ComputeOption<T>(
    String name,
    String label,
    String description,
    Function<String, T> parser,
    List<String> conflicts) {

  public static ComputeOption<Boolean> flag(String name, String description) {
    return new ComputeOption<>(name, "", description, Boolean::valueOf, List.of());
  }
}
