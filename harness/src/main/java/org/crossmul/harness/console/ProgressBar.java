package org.crossmul.harness.console;

import java.util.Locale;

/**
 * How far a run has come. On a terminal it is a bar with the time left, below the printed lines;
 * elsewhere only those lines appear.
 */
public final class ProgressBar implements AutoCloseable {
  private static final int BAR = 20;
  private static final int WIDTH = 79;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Console console;
  private final long start = System.nanoTime();
  private final double total;
  private double done;
  private double dropped;
  private String bar = "";

  /** Starts an empty bar for work that is likely to take {@code total} seconds. */
  public ProgressBar(Console console, double total) {
    this.console = console;
    this.total = total;
  }

  /** Records work as done, by the seconds that it was likely to take. */
  public void advance(double seconds) {
    done += seconds;
  }

  /** Records work as not needed after all. */
  public void drop(double seconds) {
    dropped += seconds;
  }

  /** Shows what is being done now. */
  public void doing(String activity) {
    if (console.live()) {
      double share = Math.min(1, done / Math.max(1e-9, total - dropped));
      int filled = (int) (BAR * share);
      String line =
          String.format(
              Locale.ROOT,
              "[%s%s] %2d%%  %s left  %s",
              "#".repeat(filled),
              "-".repeat(BAR - filled),
              (int) (100 * share),
              timeLeft(),
              Console.inert(activity).replace('\n', ' '));
      bar = line.substring(0, Math.min(WIDTH, line.length()));
      draw(bar);
    }
  }

  /** The plan's estimate, corrected more and more by the pace so far. */
  public String timeLeft() {
    double elapsed = (System.nanoTime() - start) / 1e9;
    double prior = total / 10 + 1;
    long left =
        Math.round(Math.max(0, total - dropped - done) * (elapsed + prior) / (done + prior));
    return String.format(Locale.ROOT, "%d:%02d", left / 60, left % 60);
  }

  /** Prints a line above the bar. */
  public void line(String text) {
    draw("");
    console.say(text);
    draw(bar);
  }

  private void draw(String text) {
    if (console.live()) {
      console.err().print(CLEAR_LINE + text);
      console.err().flush();
    }
  }

  @Override
  public void close() {
    draw("");
  }
}
