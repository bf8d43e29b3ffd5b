package org.crossmul.harness.compute;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.io.InputFiles;
import org.crossmul.harness.options.EngineChoice;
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
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Operations, with their methods (the default first):",
      "  multiply A B          A*B: direct, squaring, inversion",
      "  inverse A             lup, schur (positive definite), normal",
      "  lup A                 the factors of A = L*U*P",
      "  det A                 lup, schur",
      "  solve A B             X with A*X = B: lup, inverse",
      "  lstsq A B             the shortest X that minimizes |B - A*X|",
      "  rank A                the rank, and a non-singular minor",
      "  pinv A                the Moore-Penrose inverse",
      "  drazin A              the Drazin inverse, and the index",
      "  charpoly A            det(xI - A): auto, krylov, branching, fast",
      "  polyeval COEFFICIENTS POINTS",
      "                        a polynomial, highest power first, at each point",
      "  boolean-product A B   direct, closure",
      "  closure GRAPH         1 where a path leads from row to column",
      "  distances GRAPH       shortest paths: seidel where it applies, else powers",
      "  recognize GRAMMAR INPUT",
      "                        accepted or rejected, by a grammar in BNF",
      "",
      "Examples:",
      "  crossmul compute solve a.mtx b.csv -o x.npy",
      "  crossmul compute det --exact a.csv",
      "  crossmul compute inverse --mod 1000003 --engine strassen a.mtx.gz",
      "  crossmul compute distances --undirected roads.edges",
      "  printf '1 2\\n3 4\\n' | crossmul compute inverse -"
    })
@SuppressWarnings("NullAway.Init") // picocli injects the command and the operation.
public final class ComputeCommand implements Callable<Integer> {
  private static final int CHECK_FAILED = 1;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OP", description = "The operation; see the list below.")
  private String operationName;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description =
          "Matrix Market, CSV, TSV, text, .npy or an edge list, gzipped or not; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the result to a .mtx, .csv, .tsv, .npy or .txt file; add .gz to compress.")
  private Path output = Path.of("-");

  @Mixin private final OperationOptions options = new OperationOptions();
  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final EngineChoice engine = new EngineChoice();

  private final InputStream standardInput;

  /** Makes the command for picocli. */
  public ComputeCommand() {
    this(System.in);
  }

  ComputeCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  @Override
  public Integer call() {
    Operation operation = EnumNames.parse("operation", operationName, Operation.class);
    new ArgumentRules(operation, options, spec.commandLine().getParseResult()).check(files);
    Diagnostics remarks = new Diagnostics(spec.commandLine().getErr());
    InputFiles reader = input.files(standardInput, remarks::note);
    Destination destination = destination(operation, remarks);
    try (MultiplicationEngine chosen = engine.load()) {
      ComputeJob job =
          new ComputeJob(operation, options, files, reader, new GuardedEngine(chosen), remarks);
      ComputeResult result = new Calculator(job, threads()).run();
      if (result instanceof ComputeResult.WrongEngine wrong) {
        remarks.say("error", "the engine " + chosen.id() + " is wrong: " + wrong.evidence());
        remarks.note("the command verify finds the smallest case that it gets wrong");
        return CHECK_FAILED;
      }
      if (result instanceof ComputeResult.Word word) {
        destination.deliver(word.text());
      } else if (result instanceof ComputeResult.Tables matrices) {
        destination.deliver(matrices.tables());
      }
      return 0;
    }
  }

  private Destination destination(Operation operation, Diagnostics remarks) {
    List<Path> paths = Destination.paths(output, operation, options);
    Destination destination = new Destination(paths, spec.commandLine().getOut(), remarks);
    destination.refuseToReplace(files);
    if (options.exact && operation != Operation.RANK) {
      destination.requireText();
    }
    return destination;
  }

  private int threads() {
    Integer given = spec.findOption("--threads").getValue();
    return Objects.requireNonNullElse(given, Runtime.getRuntime().availableProcessors());
  }
}
