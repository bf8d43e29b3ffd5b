package org.crossmul.harness.operation.compute;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user wrote after an operation's name.
 *
 * @param options the text of each {@link ComputeOption} that was given, by its name
 */
public record Arguments(
    List<Path> operands,
    Map<String, String> options,
    @Nullable String method,
    boolean exact,
    @Nullable String modulus) {

  public <T> Optional<T> get(ComputeOption<T> option) {
    return Optional.ofNullable(options.get(option.name())).map(option.parser());
  }

  public boolean has(ComputeOption<Boolean> flag) {
    return get(flag).orElse(false);
  }

  /** Returns the method that the user named, if any. */
  public <E extends Enum<E>> Optional<E> method(Class<E> type) {
    return Optional.ofNullable(method).map(name -> EnumNames.parse("method", name, type));
  }
}
