package org.crossmul.reports.document;

import java.util.List;
import java.util.Map;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.results.Failure;

/** A part of a document. */
public sealed interface Block
    permits Table,
        Block.Section,
        Block.Paragraph,
        Block.Callout,
        Block.Items,
        Block.Facts,
        Block.Code,
        Block.HeatMap,
        Block.Figures,
        Block.Pictures,
        Block.Fold {

  /** Blocks under a heading. On a page, one with a tone is set off as a card. */
  record Section(String title, Tone tone, List<Block> blocks) implements Block {
    /** Returns a plain section, or nothing if it would be empty. */
    public static List<Block> unlessEmpty(String title, List<Block> blocks) {
      return blocks.isEmpty() ? List.of() : List.of(new Section(title, Tone.PLAIN, blocks));
    }
  }

  /** Running text; its line breaks are kept. */
  record Paragraph(Tone tone, String text) implements Block {}

  /** A line that must not be missed. */
  record Callout(Tone tone, String text) implements Block {
    String label() {
      return tone == Tone.BAD ? "Error" : tone == Tone.WARNING ? "Warning" : "Note";
    }
  }

  /** A list of short texts. */
  record Items(List<String> items) implements Block {
    /** Returns the list, or nothing if it would be empty. */
    public static List<Block> unlessEmpty(List<String> items) {
      return items.isEmpty() ? List.of() : List.of(new Items(items));
    }
  }

  /** Values by name, in order. */
  record Facts(Map<String, String> values) implements Block {}

  /**
   * Lines to show exactly as they are.
   *
   * @param command whether it is meant to be copied into a shell
   */
  record Code(String caption, List<String> lines, boolean command) implements Block {}

  /** Which cells of a result are wrong. */
  record HeatMap(Failure.CellMap map) implements Block {
    /** Returns what the picture shows. */
    public String caption() {
      return "Wrong cells of the " + map.rows() + "×" + map.cols() + " result";
    }

    /** Returns whether each tile is one cell. */
    public boolean isExact() {
      return map.tiles().size() == map.rows()
          && map.tiles().stream().allMatch(row -> row.length() == map.cols());
    }

    /** Returns the picture in characters. */
    public Code asText() {
      String key = isExact() ? " (X)" : " (in tiles, from 1 for a few to 9 for all)";
      List<String> rows =
          map.tiles().stream()
              .map(row -> (isExact() ? row.replaceAll("[1-9]", "X") : row).replace('0', '.'))
              .toList();
      return new Code(caption() + key, rows, false);
    }
  }

  /** Charts side by side; only a page shows them. */
  record Figures(List<Chart> charts) implements Block {
    /** Returns the charts that have anything to draw, or nothing if none has. */
    public static List<Block> unlessEmpty(List<Chart> charts) {
      List<Chart> drawable = charts.stream().filter(chart -> !chart.isEmpty()).toList();
      return drawable.isEmpty() ? List.of() : List.of(new Figures(drawable));
    }
  }

  /** Small images in a row; only a page shows them. */
  record Pictures(List<Picture> pictures) implements Block {}

  /**
   * An image, and a link to its file.
   *
   * @param description what it shows, in words
   */
  record Picture(String description, String svg, String link) {}

  /** Blocks that stay folded until the reader asks; a terminal shows the summary alone. */
  record Fold(String summary, List<Block> blocks) implements Block {}
}
