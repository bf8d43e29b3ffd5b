package org.crossmul.reports.dashboard;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.crossmul.reports.Reports;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.SampleRuns;
import org.crossmul.reports.results.Results;

/**
 * Times the dashboard of a made-up history, in which each run is as large as a default {@code
 * compare}. {@code docs/dashboard.md} has the command and the figures.
 */
public final class DashboardBenchmark {
  private DashboardBenchmark() {}

  /** Takes a folder to work in and a number of runs. The history is made once, and kept. */
  public static void main(String[] args) throws IOException {
    Path history = Path.of(args[0], "history");
    int runs = Integer.parseInt(args[1]);
    if (!Files.exists(history)) {
      for (int i = 0; i < runs; i++) {
        Reports.addToHistory(run(i, runs), history);
      }
      System.out.println("Made " + history + ". Run again to time the dashboard in a fresh JVM.");
      return;
    }
    long start = System.nanoTime();
    Reports.writeDashboard(history, Path.of(args[0], "site"));
    System.out.printf(
        Locale.ROOT,
        "%d runs in %.1f s (%.1f s of CPU time), in a heap of at most %d MB%n",
        HistoryFolder.files(history).size(),
        (System.nanoTime() - start) / 1e9,
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Two machines take turns; one engine slows by a quarter, and another fails for a while. */
  private static Results run(int commit, int runs) {
    double machine = commit % 3 == 0 ? 1.4 : 1;
    RunBuilder run =
        SampleRuns.compare(
            commit,
            engine -> machine * (engine.equals("vector") && commit >= runs * 2 / 3 ? 1.25 : 1));
    run.commit(commit).machine(machine == 1 ? "Example CPU" : "Older CPU", 0.002 * machine);
    return (commit >= runs - 9 && commit < runs - 5 ? run.fails("plugin") : run.passes("plugin"))
        .build();
  }
}
