package org.crossmul.reports.export;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Labels;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.report.FailureSection;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.LoadFailure;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;

/**
 * One test of {@code junit.xml}.
 *
 * @param type the kind of a failure or error
 * @param message one line on why it did not pass
 * @param text the whole explanation; for a test that passed, its output
 */
record JunitCase(
    String group,
    String name,
    double seconds,
    Outcome outcome,
    String type,
    String message,
    String text) {
  enum Outcome {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  /** Returns the tests of one engine: its checks, whatever ended its worker, and its timings. */
  static List<JunitCase> ofEngine(Results results, EngineKey engine) {
    List<JunitCase> tests = new ArrayList<>();
    results
        .engine(engine.name(), engine.type())
        .map(Engine::unavailable)
        .ifPresent(why -> tests.add(brief(engine.label(), "available", Outcome.SKIPPED, "", why)));
    results.verdicts().stream()
        .filter(verdict -> EngineKey.of(verdict.engine(), verdict.operation()).equals(engine))
        .forEach(verdict -> tests.addAll(ofVerdict(verdict)));
    results.timings().stream().filter(engine::ran).map(JunitCase::ofTiming).forEach(tests::add);
    return tests;
  }

  /**
   * Returns the errors that belong to no engine: plugins that did not load, and a run cut short.
   */
  static List<JunitCase> ofRun(Results results) {
    List<JunitCase> tests = new ArrayList<>();
    for (LoadFailure failure : results.loadFailures()) {
      String name = "load " + failure.source();
      tests.add(brief("crossmul", name, Outcome.ERROR, "load-failure", failure.cause()));
    }
    if (!results.run().completed()) {
      String message = "The run did not finish.";
      tests.add(brief("crossmul", "run to the end", Outcome.ERROR, "interrupted", message));
    }
    return tests;
  }

  /** A failed verdict always has a test that does not pass: in a strict run, its warnings. */
  private static List<JunitCase> ofVerdict(Verdict verdict) {
    String group = verdict.engine() + "." + verdict.operation();
    boolean failed = verdict.status() == Verdict.Status.FAILED;
    Verdict.Termination end = verdict.termination();
    boolean warningsFail = failed && end == null && verdict.checks(Check.Status.FAILED).isEmpty();
    double share = verdict.seconds() / Math.max(1, verdict.checks().size());
    List<JunitCase> tests = new ArrayList<>();
    verdict.checks().forEach(check -> tests.add(ofCheck(group, check, share, warningsFail)));
    if (end != null) {
      String message = FailureSection.describe(end);
      tests.add(brief(group, "worker", Outcome.ERROR, Text.words(end.cause()), message));
    } else if (tests.isEmpty() || (warningsFail && verdict.checks(Check.Status.WARNED).isEmpty())) {
      Outcome outcome = failed ? Outcome.FAILURE : Outcome.PASSED;
      tests.add(brief(group, "verdict", outcome, "verdict", Text.words(verdict.status())));
    }
    return tests;
  }

  private static JunitCase ofCheck(
      String group, Check check, double seconds, boolean warningsFail) {
    Outcome outcome =
        switch (check.status()) {
          case PASSED -> Outcome.PASSED;
          case WARNED -> warningsFail ? Outcome.FAILURE : Outcome.PASSED;
          case FAILED -> Outcome.FAILURE;
          case LEFT_OUT -> Outcome.SKIPPED;
        };
    boolean explained =
        check.status() == Check.Status.FAILED || check.status() == Check.Status.WARNED;
    String output =
        check.name().equals(Check.SUPPORTS)
            ? "Verified for some shapes only. Left out: " + check.message()
            : "";
    String text = explained ? Terminal.PLAIN.render(FailureSection.explain(check)) : output;
    return new JunitCase(
        group, check.name(), seconds, outcome, Text.words(check.status()), check.message(), text);
  }

  private static JunitCase ofTiming(Timing timing) {
    String group = timing.engine() + "." + timing.workload().operation();
    String name = "timing at " + Labels.workload(timing.workload());
    return switch (timing.status()) {
      case OK -> new JunitCase(group, name, timing.seconds(), Outcome.PASSED, "", "", "");
      case FAILED -> brief(group, name, Outcome.FAILURE, "timing", Labels.outcome(timing));
      case SKIPPED, TIMED_OUT, PENDING ->
          brief(group, name, Outcome.SKIPPED, "", Labels.outcome(timing));
    };
  }

  private static JunitCase brief(
      String group, String name, Outcome outcome, String type, String message) {
    return new JunitCase(group, name, 0, outcome, type, message, message);
  }
}
