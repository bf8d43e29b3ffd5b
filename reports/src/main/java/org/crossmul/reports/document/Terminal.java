package org.crossmul.reports.document;

import java.util.List;
import org.crossmul.reports.text.Ascii;
import org.crossmul.reports.text.Text;

/**
 * What a terminal can show.
 *
 * @param colour whether to use ANSI colours
 * @param unicode whether it takes UTF-8; if not, the text is converted to ASCII
 * @param width the columns to wrap text and split tables at
 */
public record Terminal(boolean colour, boolean unicode, int width) {
  /** For files and logs: no colour, any character. */
  public static final Terminal PLAIN = new Terminal(false, true, 100);

  /** Raises a width that is too narrow to read. */
  public Terminal {
    width = Math.max(40, width);
  }

  /** Returns the blocks as lines of text, each ended by a line feed. */
  public String render(List<? extends Block> blocks) {
    return new TerminalRenderer(this).renderAll(blocks, 0) + "\n";
  }

  /** Returns any text as one line that is safe to print here. */
  public String safe(String text) {
    String visible = Text.visible(text);
    return unicode ? visible : Ascii.of(visible);
  }

  /** Colours safe text. */
  String paint(Tone tone, String text) {
    return switch (tone) {
      case PLAIN -> text;
      case MUTED -> styled("2", text);
      case GOOD -> styled("32", text);
      case WARNING -> styled("33", text);
      case BAD -> styled("31", text);
      case BEST -> styled("1;36", text);
    };
  }

  String bold(String text) {
    return styled("1", text);
  }

  private String styled(String code, String text) {
    return colour && !text.isEmpty() ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }
}
