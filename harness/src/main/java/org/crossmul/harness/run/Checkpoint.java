package org.crossmul.harness.run;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crossmul.reports.results.Results;

/** The results of a run so far, and the place that keeps them. */
record Checkpoint(Supplier<Results> soFar, Consumer<Results> store) {
  void save() {
    store.accept(soFar.get());
  }
}
