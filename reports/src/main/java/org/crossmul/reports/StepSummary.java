package org.crossmul.reports;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.text.Text;

/** The file that GitHub Actions shows on the page of a job. */
final class StepSummary {
  private static final String VARIABLE = "GITHUB_STEP_SUMMARY";

  /** GitHub drops the whole summary of a step that writes more. */
  private static final int LIMIT = 1024 * 1024;

  private static final String TOO_LONG =
      "\nThe summary is too long to show here; see summary.md in the report.\n\n";

  private StepSummary() {}

  static List<String> append(String markdown, Map<String, String> environment) {
    String name = environment.getOrDefault(VARIABLE, "");
    if (name.isBlank()) {
      return List.of();
    }
    try {
      Path file = Path.of(name);
      long used = Files.exists(file) ? Files.size(file) : 0;
      // The empty line ends whatever block an earlier command left open.
      String whole = (used > 0 ? "\n" : "") + markdown;
      boolean fits = used + whole.getBytes(StandardCharsets.UTF_8).length <= LIMIT;
      String text = fits ? whole : "\n" + markdown.lines().findFirst().orElse("") + "\n" + TOO_LONG;
      Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return List.of();
    } catch (IOException | InvalidPathException e) {
      String file = Text.visible(name);
      return List.of(
          "The summary could not be added to " + file + ", which " + VARIABLE + " names.");
    }
  }
}
