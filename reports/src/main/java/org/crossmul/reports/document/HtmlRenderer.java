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
final class HtmlRenderer {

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

  /** Renders a block that lies within {@code depth} sections. */
  private DomContent render(Block block, int depth) {
    if (block instanceof Block.Section section) {
      DomContent heading = tag("h" + Math.min(6, depth + 2)).with(line(section.title()));
      return section(heading, renderAll(section.blocks(), depth + 1))
          .withCondId(depth == 0, anchor(section))
          .withCondClass(section.tone() != Tone.PLAIN, "card " + Text.words(section.tone()));
    } else if (block instanceof Block.Fold fold) {
      return details(summary(line(fold.summary())), renderAll(fold.blocks(), depth));
    } else if (block instanceof Block.Paragraph paragraph) {
      return p(lines(paragraph.text())).withClass(Text.words(paragraph.tone()));
    } else if (block instanceof Block.Callout callout) {
      return p(strong(callout.label() + ": "), lines(callout.text()))
          .withClass("callout " + Text.words(callout.tone()));
    } else if (block instanceof Block.Items items) {
      return ul(each(items.items(), item -> li(lines(item))));
    } else if (block instanceof Block.Facts facts) {
      return dl(each(facts.values(), f -> each(dt(line(f.getKey())), dd(lines(f.getValue())))));
    } else if (block instanceof Block.Code code) {
      DomContent text = pre(code(lines(String.join("\n", code.lines()))));
      return figure(figcaption(line(code.caption())), text)
          .withClass(code.command() ? "code command" : "code");
    } else if (block instanceof Block.HeatMap map) {
      String key = map.isExact() ? "" : "; the stronger the colour, the greater the share";
      return figure(figcaption(map.caption() + key), rawHtml(HeatMapSvg.of(map))).withClass("heat");
    } else if (block instanceof Block.Figures figures) {
      return div(each(figures.charts(), HtmlRenderer::chart)).withClass("figures");
    } else if (block instanceof Block.Pictures pictures) {
      return div(each(pictures.pictures(), HtmlRenderer::picture)).withClass("pictures");
    }
    return new HtmlTable((Table) block, palette).render();
  }

  private static DomContent chart(Chart chart) {
    DomContent caption = figcaption(strong(line(chart.title())), span(line(chart.caption())));
    List<Series> keys = chart.legend();
    var legend = keys.isEmpty() ? each() : ul(each(keys, HtmlRenderer::key)).withClass("legend");
    return figure(caption, rawHtml(chart.inlineSvg()), legend).withClass("chart");
  }

  private static DomContent key(Series series) {
    Style style = series.style();
    return li(marked(style, line(series.label())))
        .condAttr(style.switchable(), "data-engine", Integer.toString(style.index()));
  }

  private static DomContent picture(Block.Picture picture) {
    String data =
        Base64.getEncoder().encodeToString(picture.svg().getBytes(StandardCharsets.UTF_8));
    var image = img().withSrc("data:image/svg+xml;base64," + data);
    return a(image.withAlt(Text.visible(picture.description()))).withHref(picture.link());
  }

  /** The style sheet keeps the line breaks. */
  private static DomContent lines(String text) {
    return text(String.join("\n", Text.lines(text)));
  }
}
