package org.crossmul.harness.operations;

import java.util.List;
import java.util.stream.Stream;
import org.crossmul.api.Spelling;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.operations.dense.DenseOperations;
import org.crossmul.harness.operations.exact.ExactOperations;
import org.crossmul.harness.operations.grammar.GrammarOperations;
import org.crossmul.harness.operations.graph.GraphOperations;
import org.crossmul.harness.operations.multiply.Multiply;
import org.crossmul.harness.operations.polynomial.PolynomialOperations;

/** Every operation, by name. */
public final class Catalog {
  private static final List<Variant> ALL =
      Stream.of(
              List.of(new Multiply()),
              DenseOperations.all(),
              GraphOperations.all(),
              ExactOperations.all(),
              PolynomialOperations.all(),
              GrammarOperations.all())
          .<Variant>flatMap(List::stream)
          .toList();

  private Catalog() {}

  public static List<String> names() {
    return ALL.stream().map(Variant::name).toList();
  }

  /** Returns the operation of this name, or refuses it with the nearest one. */
  public static Variant named(String name) {
    return ALL.stream()
        .filter(operation -> operation.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new UsageException(Spelling.unknown("operation", name, names())));
  }
}
