package org.crossmul.reports.dashboard;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.text.Text;

/** A folder with one result file for each run, so that parallel jobs never write the same file. */
public final class HistoryFolder {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final String EXTENSION = ".json";

  private HistoryFolder() {}

  /** Writes the run under a name that depends on nothing but the run, and returns its file. */
  public static Path add(Results results, Path history) throws IOException {
    Path file = history.resolve(nameOf(results.run()) + EXTENSION);
    ResultsFile.write(results, file);
    return file;
  }

  static String nameOf(Run run) {
    String name = STAMP.format(run.started()) + "-" + Text.slug(run.id());
    if (run.shards() == null) {
      return name;
    }
    String shards = run.shards().indices().stream().map(String::valueOf).collect(joining("-"));
    return name + "-shard-" + Text.slug(shards);
  }

  /** Returns the folder's JSON files, and the results of the report folders within it, by name. */
  static List<Path> files(Path history) throws IOException {
    if (!Files.isDirectory(history)) {
      throw new ResultsException(
          history + ": no such folder. Add a run to it first, with --history.");
    }
    try (Stream<Path> entries = Files.list(history)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .map(entry -> Files.isDirectory(entry) ? entry.resolve(ResultsFile.NAME) : entry)
          .filter(file -> file.toString().endsWith(EXTENSION) && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }
}
