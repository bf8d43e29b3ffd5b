package org.crossmul.harness.compute;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.io.InputFiles;
import org.crossmul.harness.io.Printable;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.crossmul.reductions.exact.ModulusException;
import picocli.CommandLine.ParseResult;

/** Refuses a command line that makes no sense, before any file is read or engine loaded. */
final class ArgumentRules {
  private static final List<List<String>> CONFLICTS =
      List.of(
          List.of("--exact", "--mod"),
          List.of("--exact", "--tolerance"),
          List.of("--mod", "--tolerance"),
          List.of("--exact", "--triangle"),
          List.of("--mod", "--triangle"),
          List.of("--method", "--triangle"));

  private final Operation operation;
  private final OperationOptions options;
  private final ParseResult given;

  ArgumentRules(Operation operation, OperationOptions options, ParseResult given) {
    this.operation = operation;
    this.options = options;
    this.given = given;
  }

  void check(List<Path> files) {
    checkFiles(files);
    checkOptionsApply();
    checkConflicts();
    checkMethod();
    checkValues();
  }

  private void checkFiles(List<Path> files) {
    List<String> operands = operation.operands();
    if (files.size() != operands.size()) {
      throw new UsageException(
          operation
              + (operands.size() == 1 ? " takes one file" : " takes two files")
              + ", not "
              + files.size()
              + ": compute "
              + operation
              + " "
              + String.join(" ", operands));
    }
    if (files.stream().filter(InputFiles::isStandardStream).count() > 1) {
      throw new UsageException("standard input can be read only once; put one input in a file");
    }
  }

  private void checkOptionsApply() {
    for (Feature feature : Feature.values()) {
      for (String option : feature.options()) {
        requireApplies(option, candidate -> candidate.takes(feature));
      }
    }
    requireApplies("--method", candidate -> !candidate.methods().isEmpty());
  }

  private void requireApplies(String option, Predicate<Operation> takesIt) {
    if (given.hasMatchedOption(option) && !takesIt.test(operation)) {
      String takers =
          Arrays.stream(Operation.values())
              .filter(takesIt)
              .map(EnumNames::of)
              .collect(joining(", "));
      throw new UsageException(
          option + " does not apply to " + operation + ", so leave it out\nIt is for " + takers);
    }
  }

  private void checkConflicts() {
    for (List<String> pair : CONFLICTS) {
      if (pair.stream().allMatch(given::hasMatchedOption)) {
        throw new UsageException(String.join(" and ", pair) + " do not go together; choose one");
      }
    }
  }

  private void checkMethod() {
    if (options.method == null) {
      return;
    }
    List<String> methods = operation.methods();
    String method = methods.get(EnumNames.indexOf(operation + " method", options.method, methods));
    if ((options.exact || options.modulus != null) && !operation.exactMethods().contains(method)) {
      throw new UsageException(
          "the method "
              + method
              + " works only in doubles; leave out --method, or "
              + (options.exact ? "--exact" : "--mod"));
    }
  }

  private void checkValues() {
    if (options.tolerance != null && !(options.tolerance >= 0 && options.tolerance < 1)) {
      throw new UsageException("--tolerance is relative, so it must be at least 0 and below 1");
    }
    if (options.triangle != null) {
      Half.named(options.triangle);
    }
    if (options.factor != null) {
      Factor.named(options.factor);
    }
    if (options.modulus != null) {
      checkModulus(options.modulus);
    }
  }

  private static void checkModulus(String modulus) {
    if (!modulus.matches("-?[0-9]+")) {
      throw new UsageException(
          "--mod takes a prime in digits, such as 1000003, not " + Printable.excerpt(modulus));
    }
    if (new BigInteger(modulus).bitLength() >= Long.SIZE) {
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
