package org.crossmul.reports.dashboard;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.document.Block;
import org.crossmul.reports.document.Page;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.text.AtomicFile;
import org.crossmul.reports.text.Text;

/**
 * Builds the site. Each processor holds one run in memory at a time: it writes the run's page, and
 * keeps a digest.
 */
public final class Dashboard {
  private final Path site;
  private final Map<Track, Track> tracks = new ConcurrentHashMap<>();
  private final SortedMap<Path, String> damaged =
      Collections.synchronizedSortedMap(new TreeMap<>());

  private Dashboard(Path site) {
    this.site = site;
  }

  /** Builds the site, and returns a line for each file that it had to skip. */
  public static List<String> write(Path history, Path site) throws IOException {
    try {
      return new Dashboard(site).build(history);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private List<String> build(Path history) throws IOException {
    // Copies of one run have one page, and count once.
    Map<String, RunDigest> runs =
        HistoryFolder.files(history).parallelStream()
            .flatMap(file -> read(file).map(this::writeReport).stream())
            .collect(
                toMap(RunDigest::page, run -> run, (first, copy) -> first, LinkedHashMap::new));
    List<String> skipped = damaged.values().stream().map(why -> "Skipped " + why).toList();
    if (runs.isEmpty()) {
      String why = skipped.stream().findFirst().orElse("Add one first, with --history.");
      throw new ResultsException(history + ": there is no readable run in this folder. " + why);
    }
    // The site may be published, so it knows a file by its name within the history alone.
    writePages(
        History.of(List.copyOf(runs.values())),
        damaged.keySet().stream().map(history::relativize).toList());
    return skipped;
  }

  private Optional<Results> read(Path file) {
    try {
      return Optional.of(ResultsFile.read(file));
    } catch (ResultsException e) {
      damaged.put(file, Text.visible(String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  private RunDigest writeReport(Results results) {
    var analysis = new Analysis(results);
    String page = "runs/" + HistoryFolder.nameOf(results.run()) + ".html";
    write(page, new RunReport(analysis).page(Map.of("Dashboard", "../" + DashboardPages.FRONT)));
    return new RunDigest(
        results.run(), page, analysis.trustByEngine(), Readings.of(analysis, tracks));
  }

  /** The front page comes last, so that all that it links to is there. */
  private void writePages(History history, List<Path> skipped) throws IOException {
    var pages = new DashboardPages(history);
    List<Block.Picture> badges = Badges.of(history);
    for (Block.Picture badge : badges) {
      AtomicFile.write(site.resolve(badge.link()), badge.svg());
    }
    history.engines().parallelStream()
        .forEach(engine -> write(DashboardPages.pageOf(engine), pages.engine(engine)));
    write(DashboardPages.COMMITS, pages.commits());
    write(DashboardPages.FRONT, pages.front(badges, skipped));
  }

  private void write(String name, Page page) {
    try {
      AtomicFile.write(site.resolve(name), page.toHtml());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
