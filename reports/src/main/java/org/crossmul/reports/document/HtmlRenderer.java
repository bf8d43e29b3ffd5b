package org.crossmul.reports.document;

import static j2html.TagCreator.a;
import static j2html.TagCreator.code;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.img;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Series;
import org.crossmul.reports.chart.Style;
import org.crossmul.reports.text.Text;

/** Renders blocks as HTML that reads well without a script. */
final class HtmlRenderer implements Renderer<DomContent> {
  private static final int HEAT_MAP_SIDE = 240;

  private final Palette palette;

  HtmlRenderer(Palette palette) {
    this.palette = palette;
  }

  /** Returns the id of an outermost section. */
  static String anchor(Block.Section section) {
    return Text.slug(section.title().toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  /** Returns the engine's marker and, after it, the text. */
  static DomContent marked(Style style, DomContent content) {
    return each(rawHtml(style.swatch()), content);
  }

  static DomContent line(String text) {
    return text(Text.visible(text));
  }

  DomContent renderAll(List<Block> blocks, int depth) {
    return each(blocks, block -> render(block, depth));
  }

  @Override
  public DomContent renderSection(Block.Section section, int depth) {
    return section(
            tag("h" + Math.min(6, depth + 2)).with(line(section.title())),
            renderAll(section.blocks(), depth + 1))
        .withCondId(depth == 0, anchor(section))
        .withCondClass(section.tone() != Tone.PLAIN, "card " + Text.words(section.tone()));
  }

  @Override
  public DomContent renderFold(Block.Fold fold, int depth) {
    return details(summary(line(fold.summary())), renderAll(fold.blocks(), depth));
  }

  @Override
  public DomContent renderParagraph(Block.Paragraph paragraph) {
    return p(lines(paragraph.text())).withClass(Text.words(paragraph.tone()));
  }

  @Override
  public DomContent renderCallout(Block.Callout callout) {
    return p(strong(TextRenderer.label(callout.tone()) + ": "), lines(callout.text()))
        .withClass("callout " + Text.words(callout.tone()));
  }

  @Override
  public DomContent renderItems(Block.Items items) {
    return ul(each(items.items(), item -> li(lines(item))));
  }

  @Override
  public DomContent renderFacts(Block.Facts facts) {
    return dl(
        each(facts.values(), fact -> each(dt(line(fact.getKey())), dd(lines(fact.getValue())))));
  }

  @Override
  public DomContent renderCode(Block.Code code) {
    return figure(
            figcaption(line(code.caption())), pre(code(lines(String.join("\n", code.lines())))))
        .withClass(code.command() ? "code command" : "code");
  }

  @Override
  public DomContent renderHeatMap(Block.HeatMap heatMap) {
    String key = heatMap.isExact() ? "" : "; the stronger the colour, the greater the share";
    return figure(
            figcaption(heatMap.caption() + key), rawHtml(HeatMapSvg.of(heatMap, HEAT_MAP_SIDE)))
        .withClass("heat");
  }

  @Override
  public DomContent renderFigures(Block.Figures figures) {
    return div(each(figures.charts(), HtmlRenderer::chart)).withClass("figures");
  }

  @Override
  public DomContent renderPictures(Block.Pictures pictures) {
    return div(each(pictures.pictures(), HtmlRenderer::picture)).withClass("pictures");
  }

  @Override
  public DomContent renderTable(Table table) {
    return new HtmlTable(table, palette).render();
  }

  private static DomContent chart(Chart chart) {
    return figure(
            figcaption(strong(line(chart.title())), span(line(chart.caption()))),
            rawHtml(chart.inlineSvg()),
            chart.legend().isEmpty()
                ? each()
                : ul(each(chart.legend(), HtmlRenderer::key)).withClass("legend"))
        .withClass("chart");
  }

  private static DomContent key(Series series) {
    Style style = series.style();
    return li(marked(style, line(series.label())))
        .condAttr(style.switchable(), "data-engine", Integer.toString(style.index()));
  }

  private static DomContent picture(Block.Picture picture) {
    String data =
        Base64.getEncoder().encodeToString(picture.svg().getBytes(StandardCharsets.UTF_8));
    return a(img()
            .withSrc("data:image/svg+xml;base64," + data)
            .withAlt(Text.visible(picture.description())))
        .withHref(picture.link());
  }

  /** The style sheet keeps the line breaks. */
  private static DomContent lines(String text) {
    return text(String.join("\n", Text.lines(text)));
  }
}
