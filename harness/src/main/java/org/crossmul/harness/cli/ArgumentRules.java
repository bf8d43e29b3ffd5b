package org.crossmul.harness.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.compute.Arguments;
import org.crossmul.harness.operation.compute.ComputeOption;
import org.crossmul.harness.operation.compute.EnumNames;
import org.crossmul.harness.operation.compute.OperandSpec;
import org.crossmul.harness.operation.compute.Syntax;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.ModulusException;
import picocli.CommandLine.ParseResult;

/** Refuses a command line that makes no sense, before any file is read or engine loaded. */
record ArgumentRules(Operation operation, Arguments arguments, ParseResult given) {
  private static final List<String> MATRIX_OPTIONS =
      List.of(
          "--format",
          "--header",
          "--labels",
          "--decimal-mark",
          "--delimiter",
          "--comments",
          "--output");

  void check() {
    checkOperands();
    checkOptionsApply();
    refuseTogether("--exact", "--mod");
    for (ComputeOption<?> option : syntax().options()) {
      option.conflicts().forEach(other -> refuseTogether(other, option.name()));
    }
    checkMethod();
    syntax().options().forEach(arguments::get);
    if (arguments.modulus() != null) {
      checkModulus(arguments.modulus());
    }
  }

  /** Returns the operands that name files. */
  List<Path> files() {
    return IntStream.range(0, syntax().operands().size())
        .filter(i -> syntax().operands().get(i).kind() != OperandSpec.Kind.INTEGER)
        .mapToObj(arguments.operands()::get)
        .toList();
  }

  private Syntax syntax() {
    return operation.syntax();
  }

  private void checkOperands() {
    List<OperandSpec> wanted = syntax().operands();
    long integers = syntax().count(OperandSpec.Kind.INTEGER);
    if (arguments.operands().size() != wanted.size()) {
      throw new UsageException(
          "%s takes %s%s, not %s: compute %s"
              .formatted(
                  syntax().name(),
                  count(wanted.size() - integers, "file"),
                  integers == 0 ? "" : " and " + count(integers, "integer"),
                  arguments.operands().size(),
                  syntax().usage()));
    }
    for (int i = 0; i < wanted.size(); i++) {
      String word = arguments.operands().get(i).toString();
      if (wanted.get(i).kind() == OperandSpec.Kind.INTEGER
          && !(word.matches("[-+]?[0-9]+") && fitsLong(word))) {
        throw new UsageException(
            wanted.get(i).label()
                + " must be an integer in digits, between -2^63 and 2^63, not "
                + Printable.excerpt(word));
      }
    }
    if (files().stream().filter(InputFiles::isStandardStream).count() > 1) {
      throw new UsageException("standard input can be read only once; put one input in a file");
    }
  }

  private static String count(long count, String noun) {
    return count == 1 ? "one " + noun : (count == 2 ? "two" : count) + " " + noun + "s";
  }

  private void checkOptionsApply() {
    MATRIX_OPTIONS.forEach(
        option ->
            requireApplies(option, any -> any.syntax().count(OperandSpec.Kind.MATRIX_FILE) > 0));
    requireApplies("--exact", Operation.Exact.class::isInstance);
    requireApplies("--mod", Operation.Modular.class::isInstance);
    for (ComputeOption<?> option : ComputeSyntax.options()) {
      requireApplies(option.name(), any -> any.syntax().options().contains(option));
    }
    requireApplies("--method", any -> !any.syntax().methods().isEmpty());
  }

  private void requireApplies(String option, Predicate<Operation> takesIt) {
    if (given.hasMatchedOption(option) && !takesIt.test(operation)) {
      throw new UsageException(
          option
              + " does not apply to "
              + syntax().name()
              + ", so leave it out\nIt is for "
              + ComputeSyntax.namesOf(takesIt));
    }
  }

  private void refuseTogether(String one, String other) {
    if (given.hasMatchedOption(one) && given.hasMatchedOption(other)) {
      throw new UsageException(one + " and " + other + " do not go together; choose one");
    }
  }

  private void checkMethod() {
    if (arguments.method() == null) {
      return;
    }
    List<String> methods = syntax().methods();
    String method =
        methods.get(EnumNames.indexOf(syntax().name() + " method", arguments.method(), methods));
    if ((arguments.exact() || arguments.modulus() != null)
        && !syntax().exactMethods().contains(method)) {
      throw new UsageException(
          "the method %s works only in doubles; leave out --method, or %s"
              .formatted(method, arguments.exact() ? "--exact" : "--mod"));
    }
  }

  private static boolean fitsLong(String digits) {
    return new BigInteger(digits).abs().bitLength() < Long.SIZE;
  }

  private static void checkModulus(String modulus) {
    if (!modulus.matches("-?[0-9]+")) {
      throw new UsageException(
          "--mod takes a prime in digits, such as 1000003, not " + Printable.excerpt(modulus));
    }
    if (!fitsLong(modulus)) {
      throw new UsageException(
          "the modulus is too large; it must be a prime up to " + ModularAlgebra.MAX_MODULUS);
    }
    try {
      ModularAlgebra.requireModulus(Long.parseLong(modulus));
    } catch (ModulusException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }
}
