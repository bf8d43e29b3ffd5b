import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.crossmul.reports.text.Text;

/** Runs the groups of speed-targets.txt, and prints each ratio beside its target, in Markdown. */
public final class SpeedTargets {

  private static final String ROW = "| %s | %s | %s | %s | %s | %s |%n";
  private static final String GRAPH = "$GRAPH:";
  private static final String WORST_FORK = " in the worst fork";

  /** Prints the rows of one comparison. */
  private interface Group {
    void print(String[] fields) throws IOException, InterruptedException;
  }

  private final Results results;

  private SpeedTargets(Results results) {
    this.results = results;
  }

  public static void main(String[] groups) throws IOException, InterruptedException {
    System.out.println("| Engine | Work | Peer | Target | One thread | Two threads |");
    System.out.println("|---|---|---|---|---|---|");
    Optional<Group> run = Optional.empty();
    for (String line : Files.readAllLines(Path.of("benchmarks", "speed-targets.txt"))) {
      if (line.startsWith(" ") && run.isPresent()) {
        run.get().print(line.strip().split(" \\| ", -1));
      } else if (line.matches("\\w.*")) {
        String[] parts = line.split(": ", 2);
        boolean chosen = groups.length == 0 || List.of(groups).contains(parts[0]);
        run = chosen ? start(parts[0], parts[1]) : Optional.empty();
      }
    }
  }

  private static Optional<Group> start(String group, String arguments)
      throws IOException, InterruptedException {
    return arguments.equals("FirstCall")
        ? Optional.of(SpeedTargets::printFirstCalls)
        : bench(group, arguments).map(run -> run::print);
  }

  private static void printFirstCalls(String[] fields) throws IOException, InterruptedException {
    for (String n : fields[3].split(",", -1)) {
      String one = judged(FirstCall.ratio(fields[0], fields[1], n, 1), fields[4]);
      String two = judged(FirstCall.ratio(fields[0], fields[1], n, 2), fields[4]);
      System.out.printf(ROW, fields[0], fields[2] + " " + n, fields[1], fields[4], one, two);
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
      String value =
          word.startsWith(GRAPH)
              ? GraphFiles.write(word.substring(GRAPH.length()), out.getParent()).toString()
              : variables.getOrDefault(word, word);
      (word.startsWith("-X") ? flags : command).add(value);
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
          && work.operation().equals(fields[2].replaceFirst(",.*", ""))
          && work.threads() == 1
          && sizes.contains(work.shape().toString())) {
        Workload onTwo = new Workload(work.operation(), work.shape(), 2, work.layout());
        System.out.printf(
            ROW, fields[0], fields[2] + " " + work.shape() + (work.layout() == Workload.Layout.PLAIN ? "" : ", " + Text.words(work.layout())),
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
    if (peers.endsWith(WORST_FORK)) {
      return judged(worstFork(own, peer(peers.replace(WORST_FORK, ""), own).orElseThrow()), target);
    }
    Optional<Timing> peer = Stream.of(peers.split(","))
            .flatMap(name -> peer(name, own).stream())
            .filter(timing -> timing.ok() && !timing.equals(own))
            .min(Comparator.comparingDouble(Timing::seconds));
    return peer.map(other -> judged(Ratio.between(other, own), target)).orElse("");
  }

  /** The least ratio of two forks that took turns. It has no interval. */
  private static Ratio worstFork(Timing own, Timing peer) {
    return Ratio.ONE.times(
        IntStream.range(0, Math.min(own.forks().size(), peer.forks().size()))
            .mapToDouble(i -> peer.forks().get(i).seconds() / own.forks().get(i).seconds())
            .min()
            .orElseThrow());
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
