import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/** Runs the groups of speed-targets.txt, and prints each ratio beside its target, in Markdown. */
public final class SpeedTargets {

  private final Results results;

  private SpeedTargets(Results results) {
    this.results = results;
  }

  public static void main(String[] groups) throws IOException, InterruptedException {
    System.out.println("| Engine | Work | Peer | Target | One thread | Two threads |");
    System.out.println("|---|---|---|---|---|---|");
    Optional<SpeedTargets> run = Optional.empty();
    for (String line : Files.readAllLines(Path.of("benchmarks", "speed-targets.txt"))) {
      if (line.startsWith(" ")) {
        run.ifPresent(group -> group.print(line.strip().split(" \\| ", -1)));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.split(": ", 2);
        boolean chosen = groups.length == 0 || List.of(groups).contains(parts[0]);
        run = chosen ? bench(parts[0], parts[1]) : Optional.empty();
      }
    }
  }

  private static Optional<SpeedTargets> bench(String group, String arguments)
      throws IOException, InterruptedException {
    String second = System.getenv().getOrDefault("JDK25", "");
    if (arguments.contains("$JDK25") && second.isEmpty()) {
      System.err.println("the group " + group + " is left out: set JDK25 to a Java home");
      return Optional.empty();
    }
    Map<String, String> variables =
        Map.of("$JAVA", System.getProperty("java.home"), "$JDK25", second);
    Path out = Path.of("target", "speed-targets", group);
    List<String> command = new ArrayList<>(List.of("./crossmul", "bench", "--out", out.toString()));
    List<String> flags = new ArrayList<>(List.of(System.getenv().getOrDefault("JAVA_OPTS", "")));
    for (String word : arguments.strip().split(" +", -1)) {
      (word.startsWith("-X") ? flags : command).add(variables.getOrDefault(word, word));
    }
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", String.join(" ", flags));
    Process process = builder.start();
    if (process.waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return Optional.of(new SpeedTargets(ResultsFile.read(out)));
  }

  /** Prints a row for each size and layout of: engine, peers, operation, sizes, target. */
  private void print(String[] fields) {
    List<String> sizes = List.of(fields[3].split(","));
    List<String> targets = Stream.of(fields[4].split("/")).map(this::target).toList();
    for (Timing own : results.timings()) {
      Workload work = own.workload();
      if (own.engine().equals(fields[0])
          && work.operation().equals(fields[2])
          && work.threads() == 1
          && sizes.contains(work.shape().toString())) {
        Workload onTwo = new Workload(work.operation(), work.shape(), 2, work.layout());
        System.out.printf(
            "| %s | %s %s%s | %s | %s | %s | %s |%n",
            fields[0],
            work.operation(),
            work.shape(),
            work.layout() == Workload.Layout.PLAIN ? "" : ", " + Text.words(work.layout()),
            fields[1].replace(",", ", "),
            String.join(" / ", targets),
            cell(own, fields[1], targets.get(0)),
            find(fields[0], onTwo)
                .map(two -> cell(two, fields[1], targets.get(targets.size() - 1)))
                .orElse(""));
      }
    }
  }

  /** Of "0.9 (1.0)", the figure in brackets holds with vectors of 512 bits. */
  private String target(String stated) {
    boolean wide =
        results.engine("vector").filter(e -> "512".equals(e.details().get("bits"))).isPresent();
    String[] figures = stated.replace(")", "").split(" \\(", -1);
    return figures[wide ? figures.length - 1 : 0];
  }

  /** The ratio of the speeds, with its 95% interval. */
  private String cell(Timing own, String peers, String target) {
    if (!own.ok()) {
      return Text.words(own.status());
    }
    if (peers.equals("peak")) {
      double peak = results.environments().get(0).peakGflopsPerCore() * own.workload().threads();
      return judged(Ratio.ONE.times(own.gflops().orElseThrow() / peak), target);
    }
    Optional<Timing> peer =
        Stream.of(peers.split(","))
            .flatMap(name -> peer(name, own).stream())
            .filter(timing -> timing.ok() && !timing.equals(own))
            .min(Comparator.comparingDouble(Timing::seconds));
    return peer.map(other -> judged(Ratio.between(other, own), target)).orElse("");
  }

  private static String judged(Ratio ratio, String target) {
    boolean missed = !target.equals("-") && ratio.value() < Double.parseDouble(target);
    return ratio.text() + (missed ? " **miss**" : "");
  }

  /** A peer is an engine, "engine/operation", or "1 thread". */
  private Optional<Timing> peer(String name, Timing own) {
    Workload w = own.workload();
    if (name.equals("1 thread")) {
      return find(own.engine(), new Workload(w.operation(), w.shape(), 1, w.layout()));
    }
    String[] parts = name.split("/", 2);
    String operation = parts.length == 2 ? parts[1] : w.operation();
    return find(parts[0], new Workload(operation, w.shape(), w.threads(), w.layout()));
  }

  private Optional<Timing> find(String engine, Workload workload) {
    return results.timings().stream()
        .filter(timing -> timing.engine().equals(engine) && timing.workload().equals(workload))
        .findFirst();
  }
}
