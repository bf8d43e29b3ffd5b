package org.crossmul.harness.compute;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.io.Heap;
import org.crossmul.harness.io.InputFiles;
import org.crossmul.reductions.InexactEngineException;
import org.crossmul.reductions.ReductionException;

/** Hands a job to its number system, and words whatever goes wrong there for the user. */
final class Calculator {
  private final ComputeJob job;
  private final int threads;

  Calculator(ComputeJob job, int threads) {
    this.job = job;
    this.threads = threads;
  }

  ComputeResult run() {
    // What a plugin prints must not end up in the result.
    PrintStream results = System.out;
    System.setOut(System.err);
    try {
      return route();
    } catch (GuardedEngine.Failure e) {
      return new ComputeResult.WrongEngine(String.valueOf(e.getMessage()));
    } catch (InexactEngineException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    } catch (ReductionException e) {
      throw new UsageException(inputNames() + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new UsageException(
          inputNames() + ": " + job.operation() + " ran out of memory: " + Heap.advice(), e);
    } finally {
      System.setOut(results);
    }
  }

  private ComputeResult route() {
    String modulus = job.options().modulus;
    if (modulus != null) {
      return new ModularOperations(job, Long.parseLong(modulus)).run();
    }
    return switch (job.operation()) {
      case RECOGNIZE -> new Recognition(job).run();
      case BOOLEAN_PRODUCT, CLOSURE, DISTANCES -> new GraphOperations(job).run();
      case CHARPOLY, DRAZIN -> new ExactOperations(job).run();
      default -> job.options().exact ? new ExactOperations(job).run() : inDoubles();
    };
  }

  private ComputeResult inDoubles() {
    try (MultiplicationEngine referee = referee()) {
      return new DoubleOperations(job, referee).run();
    }
  }

  /** The fastest built-in classical engine that runs here. */
  private MultiplicationEngine referee() {
    EngineCatalog builtIn = Engines.catalog();
    try {
      return builtIn.load(builtIn.withThreads(EngineSpec.parse("vector"), threads));
    } catch (EngineException unavailable) {
      return builtIn.load(builtIn.withThreads(EngineSpec.parse("tiled"), threads));
    }
  }

  private String inputNames() {
    return job.files().stream().map(InputFiles::nameOf).distinct().collect(joining(", "));
  }
}
