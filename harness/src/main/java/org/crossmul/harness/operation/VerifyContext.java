package org.crossmul.harness.operation;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crossmul.api.Matrix;
import org.crossmul.harness.worker.Heartbeat;
import org.crossmul.reports.results.Accuracy;
import org.crossmul.reports.results.Check;
import org.crossmul.reports.results.LeafCount;
import org.crossmul.reports.results.Run.Effort;

/**
 * The settings of one verification, and the way back to the harness for what it finds.
 *
 * @param engine the implementation's name in the results
 * @param timeoutSeconds a longer call counts as a hang, so leave out work that could take as long
 * @param given the user's matrices, to check on as well; may be empty
 * @param onlyCase the text of the one case to run, from {@code --case}
 * @param replayCommand runs one case of this verification when the case's text is appended
 * @param heartbeat must announce every call into the implementation, with the case's text as its
 *     label, so that the time limit applies and a crash names its case
 */
public record VerifyContext(
    String engine,
    Effort effort,
    long seed,
    double timeoutSeconds,
    List<Matrix> given,
    Optional<String> onlyCase,
    String replayCommand,
    Heartbeat heartbeat,
    Consumer<Serializable> events) {

  /**
   * A check has begun.
   *
   * @param done the share of the whole verification that is behind it, from 0 to 1
   */
  public record Started(String name, String title, double done) implements Serializable {}

  /** Something worth knowing that is no fault. */
  public record Finding(String text) implements Serializable {}

  /** The Frobenius norm of the product of the user's matrices. */
  public record ProductNorm(double value) implements Serializable {}

  public void started(String name, String title, double done) {
    events.accept(new Started(name, title, done));
  }

  /** Records a check. A later one of the same name takes its place. */
  public void report(Check check) {
    events.accept(check);
  }

  public void report(Accuracy accuracy) {
    events.accept(accuracy);
  }

  public void report(LeafCount count) {
    events.accept(count);
  }

  public void report(ProductNorm norm) {
    events.accept(norm);
  }

  public void finding(String text) {
    events.accept(new Finding(text));
  }

  /** Makes one call into the implementation, announced on the heartbeat. */
  public void call(String caseText, Runnable call) {
    heartbeat.enter(caseText);
    try {
      call.run();
    } finally {
      heartbeat.leave();
    }
  }

  /** Returns the command that runs one case alone. Its text must need no quoting in a shell. */
  public String replay(String caseText) {
    return replayCommand + caseText;
  }
}
