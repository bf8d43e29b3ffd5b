package org.crossmul.harness.run;

import static java.lang.Integer.parseInt;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crossmul.api.NumberType;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.Shell;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.kernels.NativePlugins;
import org.crossmul.harness.operation.Variant;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.RunPlan.VerifyJob;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Failure;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.results.Verdict.Termination;
import org.jspecify.annotations.Nullable;

/** Verifies one engine in one operation, in a worker of its own, and gathers the verdict. */
final class VerifyJobRunner {
  private static final Pattern SHAPE = Pattern.compile("(\\d{1,9})x(\\d{1,9})x(\\d{1,9})");

  private final VerifyJob job;
  private final Request request;
  private final Consumer<VerifyContext.Started> progress;
  private final Map<String, Check> checks = new LinkedHashMap<>();
  private final List<String> findings = new ArrayList<>();
  private final List<Accuracy> accuracy = new ArrayList<>();
  private final List<LeafCount> leafCounts = new ArrayList<>();
  private OptionalDouble productNorm = OptionalDouble.empty();
  private VerifyContext.Started current =
      new VerifyContext.Started("set-up", "loading the engine", 0);
  private @Nullable Termination termination;

  /** All that one verification found. */
  record JobResult(
      Verdict verdict,
      List<Accuracy> accuracy,
      List<LeafCount> leafCounts,
      OptionalDouble productNorm) {}

  VerifyJobRunner(VerifyJob job, Request request, Consumer<VerifyContext.Started> progress) {
    this.job = job;
    this.request = request;
    this.progress = progress;
  }

  JobResult run(Workers workers) {
    long start = System.nanoTime();
    ConfiguredEngine engine = job.engine();
    VerifyTask task = task(workers);
    Jvm jvm = VerifierJvm.of(engine.platform().jvm());
    Worker worker = workers.on(jvm);
    worker.expectMatrices(this::matrixBytes);
    try (worker) {
      worker.call(task, this::receive);
    } catch (WorkerFailure e) {
      recordFailure(new CrashShrinker(task, workers, jvm).shrink(e), task.replayCommand());
    }
    recordOutput(worker.printed());
    if (task.onlyCase() != null) {
      findings.add("Only the case " + task.onlyCase() + " was run.");
    }
    List<Check> all = List.copyOf(checks.values());
    Verdict verdict =
        new Verdict(
            engine.name(),
            job.operation(),
            status(all),
            termination,
            (System.nanoTime() - start) / 1e9,
            all,
            findings);
    return new JobResult(verdict, accuracy, leafCounts, productNorm);
  }

  /** The label of a product's call has its shape. Any other step may be on the largest case. */
  private double matrixBytes(String call) {
    Variant variant = Catalog.variant(job.operation());
    Shape given = request.input().sizes().get(job.operation());
    double generated =
        SHAPE
            .matcher(Results.isProduct(job.operation()) ? call : "")
            .results()
            .map(m -> new Shape(parseInt(m.group(1)), parseInt(m.group(2)), parseInt(m.group(3))))
            .mapToDouble(variant::bytesNeeded)
            .max()
            .orElse(EffortDefaults.of(request.effort()).largestCaseBytes());
    return generated + (given == null ? 0 : variant.bytesNeeded(given));
  }

  private VerifyTask task(Workers workers) {
    Request.Verifying verifying = request.verifying().orElseThrow();
    return new VerifyTask(
        job.engine().name(),
        job.engine().ref(),
        job.operation(),
        request.mostThreads(),
        request.effort(),
        request.seed(),
        workers.timeout().toMillis() / 1e3,
        request.input().matrices(),
        verifying.onlyCase().orElse(null),
        replayCommand(verifying));
  }

  private String replayCommand(Request.Verifying verifying) {
    List<String> words = new ArrayList<>(NativePlugins.environmentFor(verifying.options()));
    words.addAll(verifying.program());
    words.add("verify");
    words.addAll(verifying.options());
    words.addAll(List.of("--engines", job.engine().ref().spec()));
    ServiceRegistry registry = job.engine().ref().registry();
    if (job.engine().type() != NumberType.FLOAT64
        || registry.ids().stream().anyMatch(registry::hasOnlyFloat32)) {
      words.addAll(List.of("--type", job.engine().type().toString()));
    }
    if (!Results.isProduct(job.operation())) {
      words.addAll(List.of("--ops", job.operation()));
    }
    Jvm jvm = job.engine().platform().jvm();
    if (!jvm.equals(Jvm.current())) {
      words.addAll(List.of("--jvm", jvm.executable().toString()));
    }
    if (request.mostThreads() != Runtime.getRuntime().availableProcessors()) {
      words.addAll(List.of("--threads", Integer.toString(request.mostThreads())));
    }
    words.addAll(List.of("--seed", Long.toString(request.seed()), "--case"));
    return Shell.command(words) + " ";
  }

  private void receive(Serializable event) {
    if (event instanceof Check check) {
      checks.put(check.name(), check);
    } else if (event instanceof VerifyContext.Started started) {
      current = started;
      progress.accept(started);
    } else if (event instanceof Accuracy point) {
      accuracy.add(point);
    } else if (event instanceof LeafCount count) {
      leafCounts.add(count);
    } else if (event instanceof VerifyContext.Finding finding) {
      findings.add(finding.text());
    } else {
      productNorm = OptionalDouble.of(((VerifyContext.ProductNorm) event).value());
    }
  }

  private void recordFailure(WorkerFailure failure, String replayCommand) {
    termination = failure.termination().orElse(null);
    String caseText = failure.lastCall();
    boolean known = !caseText.isEmpty();
    String place =
        known ? Catalog.variant(job.operation()).describeCase(caseText) : current.title();
    String replay = known ? replayCommand + caseText : null;
    Failure where = new Failure(place, null, null, null, null, failure.stack(), replay);
    // The running check may have reported a failure already, and ended while shrinking it.
    String name = checks.containsKey(current.name()) ? "worker" : current.name();
    String message = (termination == null ? "threw " : "") + failure.reason();
    checks.put(name, new Check(name, current.title(), "", Check.Status.FAILED, 1, message, where));
  }

  private void recordOutput(Worker.Printed printed) {
    if (printed.bytes() > 0 && termination == null) {
      String message =
          "printed %s bytes to standard output, starting '%s'"
              .formatted(printed.bytes(), ErrorText.oneLine(printed.firstLine()));
      String name = "standard-output";
      checks.put(
          name, new Check(name, "nothing is printed", "", Check.Status.WARNED, 1, message, null));
    }
  }

  private Verdict.Status status(List<Check> all) {
    boolean warned = all.stream().anyMatch(check -> check.status() == Check.Status.WARNED);
    if (all.stream().anyMatch(check -> check.status() == Check.Status.FAILED)
        || (warned && request.strict())) {
      return Verdict.Status.FAILED;
    }
    return warned ? Verdict.Status.WARNED : Verdict.Status.PASSED;
  }
}
