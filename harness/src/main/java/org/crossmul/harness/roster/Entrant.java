package org.crossmul.harness.roster;

import org.crossmul.harness.operations.Selection;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.reports.results.Engine;

/** One engine, with its options, on one JVM. */
public record Entrant(Selection selection, Platform platform, Profile profile) {
  /** Has {@code worker}, which runs on the platform, configure and describe the selection. */
  public static Entrant describe(
      Selection selection, int threads, Platform platform, Worker worker) {
    DescribeTask task = new DescribeTask(selection, threads);
    try {
      return new Entrant(selection, platform, worker.call(task));
    } catch (WorkerFailure e) {
      var defect = new Profile.Defect(e.reason(), e.termination().orElse(null));
      return new Entrant(selection, platform, task.defective(defect));
    }
  }

  /** Returns what the results call it. */
  public String name() {
    return profile.engine().name();
  }

  public boolean isAvailable() {
    return profile.engine().unavailable() == null;
  }

  /** Returns whether it promises the componentwise bound. */
  public boolean isClassical() {
    Engine.ErrorModel model = profile.engine().errorModel();
    return model != null && model.kind() == Engine.Bound.COMPONENTWISE;
  }

  public Entrant named(String name) {
    var e = profile.engine();
    var renamed =
        new Engine(
            name,
            e.id(),
            e.spec(),
            e.source(),
            e.description(),
            e.kind(),
            e.errorModel(),
            e.exponent(),
            e.details(),
            e.obeysThreads(),
            e.unavailable());
    return new Entrant(selection, platform, profile.withEngine(renamed));
  }
}
