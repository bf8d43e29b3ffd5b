package org.crossmul.harness.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.compute.ComputeOption;
import org.crossmul.harness.operation.compute.Syntax;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Adds the catalog's options and lines of help to the command {@code compute}. */
final class ComputeSyntax implements IModelTransformer {
  private static final int USAGE_WIDTH = 22;
  private static final List<String> EXAMPLES =
      List.of(
          "",
          "Examples:",
          "  crossmul compute solve a.mtx b.csv -o x.npy",
          "  crossmul compute det --exact a.csv",
          "  crossmul compute inverse --mod 1000003 --engine strassen a.mtx.gz",
          "  crossmul compute distances --undirected roads.edges",
          "  printf '1 2\\n3 4\\n' | crossmul compute inverse -");

  /** What a shell offers for OP. */
  static final class OperationNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalog.operations().stream().map(operation -> operation.syntax().name()).iterator();
    }
  }

  /** Returns the options that only some operations take. */
  static List<ComputeOption<?>> options() {
    return Catalog.operations().stream()
        .flatMap(operation -> operation.syntax().options().stream())
        .distinct()
        .toList();
  }

  /** Returns the names of the operations that pass a test, with commas between them. */
  static String namesOf(Predicate<Operation> test) {
    return Catalog.operations().stream()
        .filter(test)
        .map(operation -> operation.syntax().name())
        .collect(joining(", "));
  }

  @Override
  public CommandSpec transform(CommandSpec command) {
    for (ComputeOption<?> option : options()) {
      String takers = namesOf(operation -> operation.syntax().options().contains(option));
      command.addOption(
          OptionSpec.builder(option.name())
              .type(option.label().isEmpty() ? boolean.class : String.class)
              .paramLabel(option.label())
              .description(takers + ": " + option.description())
              .build());
    }
    List<String> footer =
        new ArrayList<>(List.of("", "Operations, with their methods (the default first):"));
    Catalog.operations().forEach(operation -> footer.add(line(operation.syntax())));
    footer.addAll(EXAMPLES);
    command.usageMessage().footer(footer.toArray(String[]::new));
    return command;
  }

  private static String line(Syntax syntax) {
    int gap = USAGE_WIDTH - syntax.usage().length();
    String padding = gap > 1 ? " ".repeat(gap) : "%n  " + " ".repeat(USAGE_WIDTH);
    return "  " + syntax.usage() + padding + syntax.help();
  }
}
