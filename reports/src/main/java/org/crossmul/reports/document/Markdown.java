package org.crossmul.reports.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crossmul.reports.chart.Svg;
import org.crossmul.reports.text.Text;

/** Renders blocks as GitHub's and GitLab's Markdown. */
public final class Markdown extends TextRenderer {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|#~&$]");

  /** What would start a list, a rule or an underlined heading. */
  private static final Pattern BLOCK_START =
      Pattern.compile("^(\\d+(?=[.)](?: |$))|(?=[-+=](?:[-= ]|$)))");

  /** Mentions and bare addresses, which the hosts link whatever the backslashes. */
  private static final Pattern AUTOLINK = Pattern.compile("@(?=\\w)|:(?=//)|(?i:www)(?=\\.)");

  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  /** Returns the blocks as Markdown, with the outermost sections as second-level headings. */
  public static String render(List<? extends Block> blocks) {
    return new Markdown().renderAll(blocks, 0) + "\n";
  }

  /** Returns any text as one line of Markdown that shows just that text, in a table too. */
  public static String escape(String text) {
    String plain = MARKUP.matcher(Text.visible(text).strip()).replaceAll("\\\\$0");
    return AUTOLINK
        .matcher(BLOCK_START.matcher(plain).replaceFirst("$1\\\\"))
        .replaceAll("$0&#8203;");
  }

  @Override
  String renderSection(Block.Section section, int depth) {
    String heading = "#".repeat(Math.min(6, depth + 2)) + " " + escape(section.title());
    return heading + "\n\n" + renderAll(section.blocks(), depth + 1);
  }

  /** A summary is HTML, where backslashes escape nothing. */
  @Override
  String renderFold(Block.Fold fold, int depth) {
    String summary = "<summary>" + Svg.text(fold.summary()) + "</summary>";
    return "<details>" + summary + "\n\n" + renderAll(fold.blocks(), depth) + "\n\n</details>";
  }

  @Override
  String renderParagraph(Block.Paragraph paragraph) {
    return lines(paragraph.text());
  }

  @Override
  String renderCallout(Block.Callout callout) {
    return "> **" + callout.label() + ":** " + lines(callout.text());
  }

  @Override
  String renderItem(String item) {
    return "- " + lines(item);
  }

  @Override
  String renderFacts(Block.Facts facts) {
    return facts.values().entrySet().stream()
        .map(fact -> "- **" + escape(fact.getKey()) + ":** " + lines(fact.getValue()))
        .collect(joining("\n"));
  }

  /** The fence is longer than any run of backticks within. */
  @Override
  String renderCode(Block.Code code) {
    String text = String.join("\n", Text.lines(String.join("\n", code.lines())));
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    String language = code.command() ? "sh" : "text";
    return escape(code.caption()) + ":\n\n" + fence + language + "\n" + text + "\n" + fence;
  }

  @Override
  String renderTable(Table table) {
    List<String> lines = new ArrayList<>();
    lines.add("**" + escape(table.title()) + "**\n");
    lines.add(row(table.columns().stream().map(column -> cell(column.heading()))));
    lines.add(
        row(table.columns().stream().map(c -> c.kind() == Table.Kind.FIGURES ? "--:" : ":--")));
    table.rows().forEach(row -> lines.add(row(row.cells().stream().map(Markdown::cell))));
    if (!table.note().isEmpty()) {
      lines.add("\n" + lines(table.note()));
    }
    return String.join("\n", lines);
  }

  private static String row(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |"));
  }

  private static String cell(Cell cell) {
    String text = escape(cell.text());
    boolean bold = !text.isEmpty() && (cell.tone() == Tone.BAD || cell.tone() == Tone.BEST);
    return bold ? "**" + text + "**" : text;
  }

  private static String lines(String text) {
    return Text.lines(text).stream().map(Markdown::escape).collect(joining("<br>"));
  }
}
