import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.crossmul.api.Engines;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.Ranking;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.results.Shape;

/**
 * How well do timings repeat, and how small a difference do they show? Takes an experiment and a
 * number of default {@code bench} runs.
 *
 * <ul>
 *   <li>{@code quiet}: {@code vector} under four spellings, which should agree and share a rank;
 *   <li>{@code busy}: the same, beside a thread that never rests;
 *   <li>{@code extra}: {@code vector} and ExtraWork.java at n = 256 and 1024, where it should rank
 *       lower.
 * </ul>
 */
public final class Repeatability {
  private static final double AGREEMENT = 1.10;
  private static final List<String> EXTRA =
      List.of(
          "--plugin=benchmarks/ExtraWork.java", "--engines=vector,extra-work", "--sizes=256,1024");

  private Repeatability() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 2 || !args[0].matches("quiet|busy|extra") || !args[1].matches("[1-9]\\d*")) {
      System.err.println("usage: Repeatability quiet|busy|extra RUNS");
      System.exit(2);
    }
    if (args[0].equals("busy")) {
      keepACoreBusy();
    }
    boolean extra = args[0].equals("extra");
    List<TimingTable> runs = new ArrayList<>();
    for (int run = 1; run <= Integer.parseInt(args[1]); run++) {
      Path out = Path.of("target", "repeatability", args[0] + "-" + run);
      runs.add(bench(extra ? EXTRA : List.of("--engines=" + spellings()), out));
    }
    if (extra) {
      printDetection(runs);
    } else {
      printAgreement(runs);
    }
  }

  private static void keepACoreBusy() {
    Thread busy =
        new Thread(
            () -> {
              while (!Thread.interrupted()) {}
            });
    busy.setDaemon(true);
    busy.start();
  }

  /** Each option is given the value that it has by default. */
  private static String spellings() {
    String threads = "threads=" + Runtime.getRuntime().availableProcessors();
    String bits = "bits=" + Engines.load("vector").details().get("bits");
    return String.join(
        ",", "vector", "vector:" + threads, "vector:" + bits, "vector:" + bits + "," + threads);
  }

  private static TimingTable bench(List<String> options, Path out)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-jar", System.getProperty("java.class.path"), "bench", "--out=" + out));
    command.addAll(options);
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return new Analysis(ResultsFile.read(out)).timingTables(Results.MULTIPLY).get(0);
  }

  private static void printAgreement(List<TimingTable> runs) {
    List<Double> ranges = new ArrayList<>();
    int tied = 0;
    int untimed = 0;
    for (TimingTable run : runs) {
      for (Shape shape : run.shapes()) {
        if (!run.engines().stream().allMatch(engine -> run.has(engine, shape))) {
          untimed++;
          continue;
        }
        DoubleSummaryStatistics times =
            run.engines().stream().mapToDouble(e -> run.seconds(e, shape)).summaryStatistics();
        ranges.add(times.getMax() / times.getMin());
        tied += run.ranking(shape).leaders().size() == run.engines().size() ? 1 : 0;
      }
    }
    if (untimed > 0) {
      System.out.println("cases left out, because a spelling was not timed: " + untimed);
    }
    if (ranges.isEmpty()) {
      return;
    }
    ranges.sort(null);
    System.out.printf(
        Locale.ROOT,
        "of %d cases, %d agree within %.2fx (median %.3fx, worst %.3fx) and %d share one rank%n",
        ranges.size(),
        ranges.stream().filter(range -> range <= AGREEMENT).count(),
        AGREEMENT,
        ranges.get(ranges.size() / 2),
        ranges.get(ranges.size() - 1),
        tied);
  }

  private static void printDetection(List<TimingTable> runs) {
    Map<Shape, Integer> lower = new TreeMap<>();
    int higher = 0;
    for (TimingTable run : runs) {
      for (Shape shape : run.shapes()) {
        Ranking ranking = run.ranking(shape);
        lower.merge(shape, ranking.rank("extra-work") - 1, Integer::sum);
        higher += ranking.rank("vector") - 1;
      }
    }
    System.out.printf(
        "of %d runs, extra-work ranks lower in %s; it ranks higher in %d cases%n",
        runs.size(), lower, higher);
  }
}
