package org.crossmul.harness.operations;

import java.util.List;
import org.crossmul.api.Spelling;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.operations.multiply.Multiply;

/** Every operation, by name. */
public final class Operations {
  private static final List<Operation> ALL = List.of(new Multiply());

  private Operations() {}

  public static List<String> names() {
    return ALL.stream().map(Operation::name).toList();
  }

  /** Returns the operation of this name, or refuses it with the nearest one. */
  public static Operation named(String name) {
    return ALL.stream()
        .filter(operation -> operation.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new UsageException(Spelling.unknown("operation", name, names())));
  }
}
