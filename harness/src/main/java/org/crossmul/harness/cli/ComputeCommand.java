package org.crossmul.harness.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.Operation;
import org.crossmul.harness.operation.compute.Arguments;
import org.crossmul.harness.operation.compute.ComputeJob;
import org.crossmul.harness.operation.compute.ComputeOption;
import org.crossmul.harness.operation.compute.ComputeResult;
import org.crossmul.harness.operation.compute.Diagnostics;
import org.crossmul.harness.operation.compute.WrongEngineException;
import org.crossmul.io.MatrixFileException;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.ReductionException;
import org.crossmul.reductions.RestrictedEngineException;
import org.crossmul.reductions.exact.ModularAlgebra;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code compute}. */
@Command(
    name = "compute",
    description = "Run one operation on your files, with any engine.",
    modelTransformer = ComputeSyntax.class)
@SuppressWarnings("NullAway.Init") // picocli injects the command and the operation.
final class ComputeCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "OP",
      completionCandidates = ComputeSyntax.OperationNames.class,
      description = "The operation; see the list below.")
  private String operationName;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description =
          "Matrix Market, CSV, TSV, text, .npy or an edge list, gzipped or not; - is standard input.")
  private List<Path> operands = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the result to a .mtx, .csv, .tsv, .npy or .txt file; add .gz to compress.")
  private Path output = Path.of("-");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The algorithm; see the list below.")
  private @Nullable String method;

  @Option(names = "--exact", description = "Work over the rationals: 0.1 is one tenth.")
  private boolean exact;

  @Option(names = "--mod", paramLabel = "P", description = "Work modulo the prime P.")
  private @Nullable String modulus;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final EngineChoice engineChoice = new EngineChoice();

  private final InputStream standardInput;

  /** Makes the command for picocli. */
  ComputeCommand() {
    this(System.in);
  }

  ComputeCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  @Override
  public Integer call() {
    Operation operation = Catalog.operation(operationName);
    Arguments arguments = new Arguments(operands, givenOptions(), method, exact, modulus);
    ArgumentRules rules =
        new ArgumentRules(operation, arguments, spec.commandLine().getParseResult());
    rules.check();
    Diagnostics diagnostics = new Diagnostics(spec.commandLine().getErr());
    InputFiles reader = input.files(standardInput, diagnostics::note);
    var destination =
        new Destination(
            output, operation.factors(arguments), spec.commandLine().getOut(), diagnostics);
    destination.refuseToReplace(rules.files());
    if (exact && operation instanceof Operation.Exact rational && !rational.fitsNpy()) {
      destination.requireText();
    }
    try (MultiplicationEngine engine = engineChoice.load()) {
      var job =
          new ComputeJob(
              arguments, reader, new GuardedEngine(engine), engineChoice::loadBuiltIn, diagnostics);
      ComputeResult result = run(operation, job, rules.files());

      if (result instanceof ComputeResult.Word word) {
        destination.deliver(word.text());
      } else if (result instanceof ComputeResult.Matrices matrices) {
        destination.deliver(matrices.matrices());
      }
      return ExitStatus.OK;
    } catch (WrongEngineException e) {
      engineChoice.rejectOutsideCause(e);
      diagnostics.say("error", String.valueOf(e.getMessage()));
      diagnostics.note("the command verify finds the smallest case that it gets wrong");
      return ExitStatus.CHECK_FAILED;
    } catch (MatrixFileException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      engineChoice.rejectOutsideCause(e);
      throw e;
    }
  }

  private Map<String, String> givenOptions() {
    return ComputeSyntax.options().stream()
        .map(ComputeOption::name)
        .filter(spec.commandLine().getParseResult()::hasMatchedOption)
        .collect(toMap(name -> name, name -> spec.findOption(name).<Object>getValue().toString()));
  }

  /** Runs the job in its number system, and turns its failures into messages for the user. */
  private ComputeResult run(Operation operation, ComputeJob job, List<Path> files) {
    String inputs = files.stream().map(InputFiles::nameOf).distinct().collect(joining(", "));
    // What a plugin prints must not end up in the result.
    PrintStream stdout = System.out;
    System.setOut(System.err);
    try {
      if (modulus != null && operation instanceof Operation.Modular modular) {
        return modular.computeModulo(job, ModularAlgebra.on(job.engine(), Long.parseLong(modulus)));
      }
      return exact && operation instanceof Operation.Exact rational
          ? rational.computeExactly(job, job.exactAlgebra())
          : operation.compute(job);

    } catch (InexactEngineException | RestrictedEngineException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    } catch (ReductionException e) {
      throw new UsageException(inputs + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new UsageException(
          inputs + ": " + operation.syntax().name() + " ran out of memory: " + Heap.advice(), e);
    } finally {
      System.setOut(stdout);
    }
  }
}
