import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reports.analysis.Ratio;

/** Times the first product of an engine in a new JVM, which {@code bench} never does. */
public final class FirstCall {
  private static final int PAIRS = 10;

  private FirstCall() {}

  /** Takes a spec and n, and prints the nanoseconds of one product. Loading is not timed. */
  public static void main(String[] args) {
    int n = Integer.parseInt(args[1]);
    Matrix a = Matrix.zeros(n, n);
    Matrix c = Matrix.zeros(n, n);
    SplittableRandom random = new SplittableRandom(1);
    for (int at = 0; at < n * n; at++) {
      a.data()[at] = random.nextDouble(-1, 1);
    }
    Matrix b = a.copy();
    try (MultiplicationEngine engine = Engines.load(args[0])) {
      long start = System.nanoTime();
      engine.multiply(1, a, b, 0, c);
      System.out.println(System.nanoTime() - start);
    }
  }

  /** Returns the engine's speed ÷ the peer's, from JVMs that alternate, with a 95% interval. */
  static Ratio ratio(String engine, String peer, String n, int threads)
      throws IOException, InterruptedException {
    var logs = new SummaryStatistics();
    for (int pair = 0; pair < PAIRS; pair++) {
      logs.addValue(Math.log(nanos(peer, n, threads) / nanos(engine, n, threads)));
    }
    return Ratio.of(
        logs.getMean(), logs.getStandardDeviation() / Math.sqrt(PAIRS), PAIRS - 1, 0.05);
  }

  private static double nanos(String engine, String n, int threads)
      throws IOException, InterruptedException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                FirstCall.class.getName(),
                engine + ":threads=" + threads,
                n)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String output = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (jvm.waitFor() != 0) {
      throw new IOException("the first call of " + engine + " failed");
    }
    return Double.parseDouble(output);
  }
}
