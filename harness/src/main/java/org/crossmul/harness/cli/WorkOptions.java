package org.crossmul.harness.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.TypeChoice;
import org.crossmul.harness.plan.UserInput;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run.Effort;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that verifies or times: engines, input and effort. */
final class WorkOptions {
  private static final int MOST_THREADS = 4096;
  private static final double LONGEST_TIMEOUT = 1e6;

  @Option(
      names = "--engines",
      paramLabel = "SPEC,SPEC",
      description =
          "Which engines, each as id or id:key=value,key=value (default: all that are available and need no option).")
  private List<String> engines = new ArrayList<>();

  @Mixin final PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--ops",
      split = ",",
      paramLabel = "OP",
      completionCandidates = VariantNames.class,
      description = "What to verify or time: ${COMPLETION-CANDIDATES}, or all (default: multiply).")
  private List<String> ops = new ArrayList<>();

  @Option(
      names = "--type",
      split = ",",
      paramLabel = "TYPE",
      description =
          "float64, float32 or both (default: float64, or float32 if an engine of --engines or --plugin has only that).")
  private List<String> types = new ArrayList<>();

  @Option(
      names = "--matrices",
      arity = "1..2",
      paramLabel = "FILE",
      description =
          "A and B from files, in place of generated input. One file gives A*A, or A*A' if A is not square.")
  private List<Path> matrices = new ArrayList<>();

  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = "--threads",
      split = ",",
      paramLabel = "N",
      description = "The thread count, or several to time in turn (default: every processor).")
  private List<Integer> threads = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "The seed of all input (default: 1 for the checks, and a random one for the timed input).")
  private @Nullable Long seed;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit on one call (default: 30; 15 with --quick, 300 with --thorough).")
  private @Nullable Double timeout;

  @Option(names = "--quick", description = "Less work than the default.")
  private boolean quick;

  @Option(names = "--thorough", description = "More work than the default; no check is left out.")
  private boolean thorough;

  @Option(names = "--strict", description = "Warnings fail too.")
  boolean strict;

  /** What {@code --help} lists. */
  static final class VariantNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalog.variantNames().iterator();
    }
  }

  /** Checks the options and reads the user's matrices. */
  Request request(
      Optional<Request.Verifying> verifying,
      Optional<Request.Timing> timing,
      TempFolder temp,
      Crossmul root) {
    if (matrices.size() > 2) {
      throw new UsageException("--matrices takes one file or two, not " + matrices.size());
    }
    if (!matrices.isEmpty() && timing.filter(t -> !t.sizes().isEmpty()).isPresent()) {
      throw new UsageException("--matrices fixes the size; leave out --sizes");
    }
    List<Variant> chosen = variants();
    return new Request(
        engines.stream().flatMap(list -> EngineSpec.parseList(list).stream()).toList(),
        chosen,
        threads(),
        UserInput.read(matrices, chosen, temp, input.files(System.in, root.console()::note)),
        seed().orElse(1L),
        effort(),
        strict,
        verifying,
        timing);
  }

  /** Returns how to verify; {@code more} are further words for the replay commands. */
  Request.Verifying verifying(Optional<String> onlyCase, Crossmul root, String... more) {
    List<String> words = new ArrayList<>(plugins.words());
    words.addAll(List.of(more));
    if (timeout != null) {
      words.addAll(List.of("--timeout", timeout.toString()));
    }
    if (strict) {
      words.add("--strict");
    }
    return new Request.Verifying(onlyCase, root.program(), words);
  }

  TypeChoice types() {
    return TypeChoice.parse(types, variants());
  }

  Optional<Long> seed() {
    return Optional.ofNullable(seed);
  }

  boolean hasMatrices() {
    return !matrices.isEmpty();
  }

  private List<Variant> variants() {
    List<String> names = ops.isEmpty() ? List.of(Results.MULTIPLY) : ops;
    if (names.contains(Results.MULTIPLY_FLOAT32)) {
      throw new UsageException("--ops takes no type; write --ops multiply --type float32");
    }
    return (names.contains("all") ? Catalog.variantNames() : names)
        .stream().map(String::strip).distinct().map(Catalog::variant).toList();
  }

  private List<Integer> threads() {
    for (int count : threads) {
      if (count < 1 || count > MOST_THREADS) {
        throw new UsageException("--threads must be from 1 to " + MOST_THREADS + ", not " + count);
      }
    }
    return threads.isEmpty()
        ? List.of(Runtime.getRuntime().availableProcessors())
        : threads.stream().distinct().toList();
  }

  private Effort effort() {
    if (quick && thorough) {
      throw new UsageException("--quick and --thorough exclude each other; give one");
    }
    if (thorough) {
      return Effort.THOROUGH;
    }
    return quick ? Effort.QUICK : Effort.DEFAULT;
  }

  Duration timeout() {
    if (timeout == null) {
      return EffortDefaults.of(effort()).timeout();
    }
    if (!(timeout >= 0.5 && timeout <= LONGEST_TIMEOUT)) {
      throw new UsageException("--timeout must be from 0.5 to 1000000 seconds, not " + timeout);
    }
    return Duration.ofMillis(Math.round(timeout * 1000));
  }
}
