package org.crossmul.reports.document;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;
import static org.crossmul.reports.document.HtmlRenderer.line;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Style;
import org.crossmul.reports.text.Text;

/**
 * Renders a table that scrolls sideways on a narrow screen, with the keys that the script sorts by.
 */
final class HtmlTable {
  private final Table model;
  private final Palette palette;

  HtmlTable(Table model, Palette palette) {
    this.model = model;
    this.palette = palette;
  }

  DomContent render() {
    DomContent table =
        table(
            thead(tr(each(model.columns(), HtmlTable::heading))),
            tbody(each(model.rows(), this::row)));
    return figure(
            figcaption(strong(line(model.title()))),
            div(table)
                .withClass("scroll")
                .attr("tabindex", 0)
                .attr("role", "group")
                .attr("aria-label", Text.visible(model.title())),
            model.note().isEmpty() ? each() : p(line(model.note())).withClass("muted"))
        .withClass("table");
  }

  private static DomContent heading(Table.Column column) {
    return filled(
        th().attr("scope", "col"), column.heading(), column.kind(), content(column.heading()));
  }

  private DomContent row(Table.Row row) {
    var element = tr();
    Cell name = row.cells().get(0);
    DomContent content = content(name);
    if (row.engine() != null) {
      Style style = palette.of(row.engine());
      element.attr("data-engine", style.index());
      content = HtmlRenderer.marked(style, content);
    }
    element.with(filled(th().attr("scope", "row"), name, model.columns().get(0).kind(), content));
    for (int i = 1; i < row.cells().size(); i++) {
      Cell cell = row.cells().get(i);
      element.with(filled(td(), cell, model.columns().get(i).kind(), content(cell)));
    }
    return element;
  }

  private static DomContent content(Cell cell) {
    DomContent text = cell.tone() == Tone.BEST ? strong(line(cell.text())) : line(cell.text());
    return cell.link().isEmpty() ? text : a(text).withHref(cell.link());
  }

  private static DomContent filled(
      ContainerTag<?> element, Cell cell, Table.Kind kind, DomContent content) {
    String classes =
        (cssClass(kind) + (cell.tone() == Tone.PLAIN ? "" : " " + Text.words(cell.tone()))).strip();
    element.withCondClass(!classes.isEmpty(), classes);
    element.withCondTitle(!cell.hint().isEmpty(), Text.visible(cell.hint()));
    if (!Double.isNaN(cell.order())) {
      element.attr("data-order", Float.toString((float) cell.order()));
    }
    return element.with(content);
  }

  private static String cssClass(Table.Kind kind) {
    return switch (kind) {
      case TEXT -> "";
      case PROSE -> "prose";
      case FIGURES -> "num";
      case SYMBOLS -> "symbol";
    };
  }
}
