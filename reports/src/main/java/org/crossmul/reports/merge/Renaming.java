package org.crossmul.reports.merge;

import java.util.function.UnaryOperator;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Verdict;

/** Gives the engines of a run other names, wherever they are mentioned. */
final class Renaming {
  private Renaming() {}

  static Results of(Results results, UnaryOperator<String> name) {
    Run r = results.run();
    String baseline = r.baseline() == null ? null : name.apply(r.baseline());
    return new Results(
        new Run(
            r.id(),
            r.version(),
            r.command(),
            r.started(),
            r.elapsedSeconds(),
            r.completed(),
            r.seed(),
            r.effort(),
            r.strict(),
            baseline,
            r.plan(),
            r.shards(),
            r.revision(),
            r.input(),
            r.notes(),
            r.timingSeed()),
        results.environments(),
        results.engines().stream().map(e -> engine(e, name.apply(e.name()))).toList(),
        results.loadFailures(),
        results.verdicts().stream().map(v -> verdict(v, name.apply(v.engine()))).toList(),
        results.accuracy().stream().map(a -> accuracy(a, name.apply(a.engine()))).toList(),
        results.timings().stream().map(t -> t.withEngine(name.apply(t.engine()))).toList(),
        results.leafCounts().stream()
            .map(c -> new LeafCount(name.apply(c.engine()), c.n(), c.levels(), c.multiplications()))
            .toList());
  }

  private static Engine engine(Engine e, String name) {
    return new Engine(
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
  }

  private static Verdict verdict(Verdict v, String name) {
    return new Verdict(
        name, v.operation(), v.status(), v.termination(), v.seconds(), v.checks(), v.findings());
  }

  private static Accuracy accuracy(Accuracy a, String name) {
    return new Accuracy(
        name,
        a.operation(),
        a.input(),
        a.shape(),
        a.componentwise(),
        a.normwise(),
        a.bound(),
        a.residual());
  }
}
