package org.crossmul.reports.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crossmul.reports.text.Text;

/** Renders blocks as text for a terminal. */
final class TerminalRenderer extends TextRenderer {
  private final Terminal terminal;

  TerminalRenderer(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  String renderSection(Block.Section section, int depth) {
    String title = terminal.safe(section.title());
    String heading = terminal.bold(terminal.paint(section.tone(), title));
    String rule = depth == 0 ? "\n" + "=".repeat(Math.min(title.length(), terminal.width())) : "";
    return heading + rule + "\n" + renderAll(section.blocks(), depth + 1);
  }

  @Override
  String renderFold(Block.Fold fold, int depth) {
    return wrap("", fold.summary(), Tone.MUTED);
  }

  @Override
  String renderParagraph(Block.Paragraph paragraph) {
    return wrap("", paragraph.text(), paragraph.tone());
  }

  @Override
  String renderCallout(Block.Callout callout) {
    return wrap(callout.label() + ": ", callout.text(), callout.tone());
  }

  @Override
  String renderItem(String item) {
    return wrap("- ", item, Tone.PLAIN);
  }

  @Override
  String renderFacts(Block.Facts facts) {
    Set<String> names = facts.values().keySet();
    int width = names.stream().mapToInt(name -> terminal.safe(name).length()).max().orElse(0);
    String prefix = "  %-" + (width + 2) + "s";
    return facts.values().entrySet().stream()
        .map(f -> wrap(prefix.formatted(terminal.safe(f.getKey())), f.getValue(), Tone.PLAIN))
        .collect(joining("\n"));
  }

  /** Never wraps, so that a command can be copied. */
  @Override
  String renderCode(Block.Code code) {
    return code.lines().stream()
        .flatMap(line -> Text.lines(line).stream())
        .map(line -> "\n    " + escapeCiCommand(terminal.safe(line)))
        .collect(joining("", "  " + terminal.safe(code.caption()) + ":", ""));
  }

  @Override
  String renderTable(Table table) {
    String note = table.note().isEmpty() ? "" : "\n" + wrap("", table.note(), Tone.MUTED);
    return terminal.bold(terminal.safe(table.title()))
        + "\n"
        + new TerminalTable(table, terminal).render()
        + note;
  }

  /** GitHub Actions runs a line of a log as a command if it starts with two colons. */
  static String escapeCiCommand(String line) {
    return line.stripLeading().startsWith("::") ? line.replaceFirst("::", "\\\\::") : line;
  }

  /**
   * Fills lines word by word, with {@code prefix} before the first and as much space before the
   * others.
   */
  private String wrap(String prefix, String text, Tone tone) {
    List<String> lines = new ArrayList<>();
    for (String line : Text.lines(text)) {
      fill(terminal.safe(line), terminal.width() - prefix.length(), lines);
    }
    String indent = " ".repeat(prefix.length());
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> terminal.paint(tone, escapeCiCommand((i == 0 ? prefix : indent) + lines.get(i))))
        .collect(joining("\n"));
  }

  private static void fill(String text, int width, List<String> lines) {
    int start = 0;
    while (text.length() - start > width) {
      int space = text.lastIndexOf(' ', start + width);
      int end = space > start ? space : text.indexOf(' ', start + 1);
      if (end < 0) {
        break;
      }
      lines.add(text.substring(start, end));
      start = end + 1;
    }
    lines.add(text.substring(start));
  }
}
