package org.crossmul.harness.operation.compute;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * How an operation is written on the command line of {@code compute}.
 *
 * @param help follows the name and the operands in {@code --help}
 * @param methods the values of {@code --method}; none if there is no choice
 * @param exactMethods those that also run with {@code --exact} and {@code --mod}
 */
public record Syntax(
    String name,
    List<OperandSpec> operands,
    String help,
    List<String> methods,
    List<String> exactMethods,
    List<ComputeOption<?>> options) {

  public static Syntax of(String name, String help, OperandSpec... operands) {
    return new Syntax(name, List.of(operands), help, List.of(), List.of(), List.of());
  }

  /** Adds methods, of which only the first runs in exact arithmetic. */
  public Syntax withMethods(Enum<?>[] constants) {
    List<String> names = EnumNames.all(constants);
    return new Syntax(name, operands, help, names, names.subList(0, 1), options);
  }

  /** Adds methods that all run in exact arithmetic. */
  public Syntax withExactMethods(Enum<?>[] constants) {
    return new Syntax(
        name, operands, help, EnumNames.all(constants), EnumNames.all(constants), options);
  }

  public Syntax withOptions(ComputeOption<?>... own) {
    return new Syntax(name, operands, help, methods, exactMethods, List.of(own));
  }

  /** Returns the name and the operands, such as {@code solve A B}. */
  public String usage() {
    return name + operands.stream().map(operand -> " " + operand.label()).collect(joining());
  }

  public long count(OperandSpec.Kind kind) {
    return operands.stream().filter(operand -> operand.kind() == kind).count();
  }
}
