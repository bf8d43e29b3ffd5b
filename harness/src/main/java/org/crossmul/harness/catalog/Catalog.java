package org.crossmul.harness.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crossmul.api.NumberType;
import org.crossmul.api.Spelling;
import org.crossmul.harness.catalog.multiply.Multiply;
import org.crossmul.harness.catalog.recognize.Recognize;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.compute.EnumNames;

/** Every operation. {@code compute}, {@code --ops} and {@code --help} all read this list. */
public final class Catalog {
  private static final List<Operation> OPERATIONS =
      List.of(
          new Multiply(),
          new Power(),
          new Inverse(),
          new LupDecomposition(),
          new Det(),
          new Solve(),
          new Lstsq(),
          new Rank(),
          new Pinv(),
          new DrazinInverse(),
          new Charpoly(),
          new Polyeval(),
          new BooleanProduct(),
          new Closure(),
          new Distances(),
          new Recognize());

  private static final List<Variant> VARIANTS =
      OPERATIONS.stream().flatMap(Catalog::variantsOf).toList();

  private Catalog() {}

  private static Stream<Variant> variantsOf(Operation operation) {
    List<Variant> variants = new ArrayList<>(operation.variants());
    if (operation instanceof Operation.Modular modular) {
      variants.add(modular.modularVariant());
    }
    if (operation instanceof Operation.Exact exact) {
      variants.add(exact.exactVariant());
    }
    return variants.stream();
  }

  public static List<Operation> operations() {
    return OPERATIONS;
  }

  /**
   * Returns the operation that {@code compute} knows by this name, or refuses it with the nearest.
   */
  public static Operation operation(String name) {
    List<String> names = OPERATIONS.stream().map(operation -> operation.syntax().name()).toList();
    return OPERATIONS.get(EnumNames.indexOf("operation", name, names));
  }

  public static List<String> variantNames() {
    return VARIANTS.stream().map(Variant::name).toList();
  }

  /** Returns the variant of this {@linkplain Variant#name name}, or refuses it with the nearest. */
  public static Variant variant(String name) {
    return VARIANTS.stream()
        .flatMap(
            variant -> Stream.of(NumberType.values()).flatMap(type -> variant.in(type).stream()))
        .filter(variant -> variant.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new UsageException(Spelling.unknown("operation", name, variantNames())));
  }
}
