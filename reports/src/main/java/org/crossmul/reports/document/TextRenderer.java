package org.crossmul.reports.document;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** What the formats without pictures share. */
abstract class TextRenderer implements Renderer<String> {
  /** Renders blocks with an empty line between them. */
  final String renderAll(List<? extends Block> blocks, int depth) {
    return blocks.stream()
        .map(block -> render(block, depth))
        .filter(text -> !text.isEmpty())
        .collect(joining("\n\n"));
  }

  @Override
  public final String renderHeatMap(Block.HeatMap map) {
    return renderCode(map.asText());
  }

  @Override
  public final String renderFigures(Block.Figures figures) {
    return "";
  }

  @Override
  public final String renderPictures(Block.Pictures pictures) {
    return "";
  }

  static String label(Tone tone) {
    return switch (tone) {
      case BAD -> "Error";
      case WARNING -> "Warning";
      case PLAIN, MUTED, GOOD, BEST -> "Note";
    };
  }
}
