package org.crossmul.harness.run;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Results;

/**
 * What the stages of one run share.
 *
 * @param soFar gives the results up to now
 * @param saver stores them
 */
record RunContext(
    RunPlan plan,
    ResultsBuilder builder,
    Workers workers,
    Calibration calibration,
    ProgressBar progress,
    Supplier<Results> soFar,
    Consumer<Results> saver) {
  void save() {
    saver.accept(soFar.get());
  }
}
