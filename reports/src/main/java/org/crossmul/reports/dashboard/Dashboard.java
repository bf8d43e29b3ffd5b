package org.crossmul.reports.dashboard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * Builds the site. One run at a time is in memory whole: its page is written, and a digest kept.
 */
public final class Dashboard {
  private final Path site;
  private final List<Path> damaged = new ArrayList<>();
  private final Map<String, RunDigest> runs = new LinkedHashMap<>();
  private final Map<Track, Track> tracks = new HashMap<>();
  private final List<String> skipped = new ArrayList<>();

  private Dashboard(Path site) {
    this.site = site;
  }

  /** Builds the site, and returns a line for each file that it had to skip. */
  public static List<String> write(Path history, Path site) throws IOException {
    var dashboard = new Dashboard(site);
    for (Path file : HistoryFolder.files(history)) {
      dashboard.read(file, history.relativize(file));
    }
    if (dashboard.runs.isEmpty()) {
      String why = dashboard.skipped.stream().findFirst().orElse("Add one first, with --history.");
      throw new ResultsException(history + ": there is no readable run in this folder. " + why);
    }
    dashboard.writePages(History.of(List.copyOf(dashboard.runs.values())));
    return dashboard.skipped;
  }

  /** The site may be published, so it knows a file by its name within the history alone. */
  private void read(Path file, Path name) throws IOException {
    Results results;
    try {
      results = ResultsFile.read(file);
    } catch (ResultsException e) {
      skipped.add("Skipped " + Text.visible(String.valueOf(e.getMessage())));
      damaged.add(name);
      return;
    }
    var analysis = new Analysis(results);
    String page = "runs/" + HistoryFolder.nameOf(results.run()) + ".html";
    write(page, new RunReport(analysis).page(Map.of("Dashboard", "../" + DashboardPages.FRONT)));
    runs.put(page, RunDigest.of(analysis, page, tracks));
  }

  /** The front page comes last, so that all that it links to is there. */
  private void writePages(History history) throws IOException {
    var pages = new DashboardPages(history);
    List<Block.Picture> badges = Badges.of(history);
    for (Block.Picture badge : badges) {
      AtomicFile.write(site.resolve(badge.link()), badge.svg());
    }
    for (String engine : history.engines()) {
      write(DashboardPages.pageOf(engine), pages.engine(engine));
    }
    write(DashboardPages.COMMITS, pages.commits());
    write(DashboardPages.FRONT, pages.front(badges, damaged));
  }

  private void write(String name, Page page) throws IOException {
    AtomicFile.write(site.resolve(name), page.toHtml());
  }
}
