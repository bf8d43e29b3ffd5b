package org.crossmul.reports.document;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** What the formats without pictures share. {@code depth} counts the sections around a block. */
abstract class TextRenderer {
  /** Renders blocks with an empty line between them. */
  final String renderAll(List<? extends Block> blocks, int depth) {
    return blocks.stream()
        .filter(block -> !(block instanceof Block.Figures || block instanceof Block.Pictures))
        .map(block -> render(block, depth))
        .filter(text -> !text.isEmpty())
        .collect(joining("\n\n"));
  }

  private String render(Block block, int depth) {
    if (block instanceof Block.Section section) {
      return renderSection(section, depth);
    } else if (block instanceof Block.Fold fold) {
      return renderFold(fold, depth);
    } else if (block instanceof Block.Paragraph paragraph) {
      return renderParagraph(paragraph);
    } else if (block instanceof Block.Callout callout) {
      return renderCallout(callout);
    } else if (block instanceof Block.Items items) {
      return items.items().stream().map(this::renderItem).collect(joining("\n"));
    } else if (block instanceof Block.Facts facts) {
      return renderFacts(facts);
    } else if (block instanceof Table table) {
      return renderTable(table);
    }
    return renderCode(block instanceof Block.HeatMap map ? map.asText() : (Block.Code) block);
  }

  abstract String renderSection(Block.Section section, int depth);

  abstract String renderFold(Block.Fold fold, int depth);

  abstract String renderParagraph(Block.Paragraph paragraph);

  abstract String renderCallout(Block.Callout callout);

  abstract String renderItem(String item);

  abstract String renderFacts(Block.Facts facts);

  abstract String renderCode(Block.Code code);

  abstract String renderTable(Table table);
}
