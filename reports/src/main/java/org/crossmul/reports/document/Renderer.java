package org.crossmul.reports.document;

/**
 * Turns each kind of block into one format.
 *
 * @param <T> a rendered block
 */
interface Renderer<T> {
  /** Renders a block that lies within {@code depth} sections. */
  default T render(Block block, int depth) {
    if (block instanceof Block.Section section) {
      return renderSection(section, depth);
    } else if (block instanceof Block.Fold fold) {
      return renderFold(fold, depth);
    } else if (block instanceof Block.Paragraph paragraph) {
      return renderParagraph(paragraph);
    } else if (block instanceof Block.Callout callout) {
      return renderCallout(callout);
    } else if (block instanceof Block.Items items) {
      return renderItems(items);
    } else if (block instanceof Block.Facts facts) {
      return renderFacts(facts);
    } else if (block instanceof Block.Code code) {
      return renderCode(code);
    } else if (block instanceof Block.HeatMap map) {
      return renderHeatMap(map);
    } else if (block instanceof Block.Figures figures) {
      return renderFigures(figures);
    } else if (block instanceof Block.Pictures pictures) {
      return renderPictures(pictures);
    }
    return renderTable((Table) block);
  }

  T renderSection(Block.Section section, int depth);

  T renderFold(Block.Fold fold, int depth);

  T renderParagraph(Block.Paragraph paragraph);

  T renderCallout(Block.Callout callout);

  T renderItems(Block.Items items);

  T renderFacts(Block.Facts facts);

  T renderCode(Block.Code code);

  T renderHeatMap(Block.HeatMap map);

  T renderFigures(Block.Figures figures);

  T renderPictures(Block.Pictures pictures);

  T renderTable(Table table);
}
