package org.crossmul.reports.document;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.li;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.span;
import static j2html.TagCreator.style;
import static j2html.TagCreator.title;
import static j2html.TagCreator.ul;
import static java.util.Objects.requireNonNull;
import static org.crossmul.reports.document.HtmlRenderer.line;

import j2html.rendering.FlatHtml;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crossmul.reports.chart.Chart;
import org.crossmul.reports.chart.Palette;
import org.crossmul.reports.chart.Style;
import org.crossmul.reports.text.Text;

/**
 * A self-contained HTML page. Its content security policy lets it run its own script and nothing
 * else, and fetch nothing.
 *
 * @param kind what kind of page it is, such as "Crossmul report"
 * @param headline its message, in a few words
 * @param facts a few short texts to show under the headline
 * @param links other pages, as their texts and relative URLs
 * @param palette the engines that can be switched on and off
 */
public record Page(
    String kind,
    Block.Paragraph headline,
    List<String> facts,
    Map<String, String> links,
    Palette palette,
    List<Block> blocks) {

  private static final String STYLE = resource("page.css") + Style.css();
  private static final String SCRIPT = resource("page.js");
  private static final String POLICY =
      "default-src 'none'; base-uri 'none'; img-src data:; style-src "
          + hash(STYLE)
          + "; script-src "
          + hash(SCRIPT);

  /** Returns the whole file. */
  public String toHtml() {
    DomContent content = main(new HtmlRenderer(palette).renderAll(blocks, 0));
    DomContent page =
        html(metadata(), body(pageHeader(), switches(), content, script(rawHtml(SCRIPT))))
            .withLang("en");
    try {
      return page.render(FlatHtml.into(new StringBuilder("<!DOCTYPE html>\n"))) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the page's charts, in order. */
  public List<Chart> charts() {
    return blocks.stream().flatMap(Page::chartsIn).toList();
  }

  private static Stream<Chart> chartsIn(Block block) {
    if (block instanceof Block.Section section) {
      return section.blocks().stream().flatMap(Page::chartsIn);
    }
    return block instanceof Block.Figures figures ? figures.charts().stream() : Stream.empty();
  }

  private DomContent metadata() {
    return head(
        meta().withCharset("utf-8"),
        meta().attr("http-equiv", "Content-Security-Policy").withContent(POLICY),
        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
        title(Text.visible(headline.text() + " · " + kind)),
        link().withRel("icon").withHref("data:,"),
        style(rawHtml(STYLE)));
  }

  private DomContent pageHeader() {
    return header(
        div(
                span(kind).withClass("brand"),
                button("Dark theme").withId("theme").withType("button").isHidden())
            .withClass("top"),
        h1(line(headline.text())).withClass(Text.words(headline.tone())),
        ul(each(facts, fact -> li(line(fact)))).withClass("facts"),
        nav(each(navigation(), link -> a(line(link.getKey())).withHref(link.getValue())))
            .attr("aria-label", "Contents"));
  }

  private Map<String, String> navigation() {
    Map<String, String> all = new LinkedHashMap<>(links);
    for (Block block : blocks) {
      if (block instanceof Block.Section section) {
        all.put(section.title(), "#" + HtmlRenderer.anchor(section));
      }
    }
    return all;
  }

  /** The switches need the script, so they are hidden until it shows them. */
  private DomContent switches() {
    if (palette.engines().size() < 2) {
      return each();
    }
    return div(
            each(palette.engines(), this::engineSwitch),
            button("All").withValue("all").withType("button"),
            button("None").withValue("none").withType("button"))
        .withId("switches")
        .attr("role", "group")
        .attr("aria-label", "Engines to show")
        .isHidden();
  }

  private DomContent engineSwitch(String engine) {
    Style style = palette.of(engine);
    return label(
        input()
            .withType("checkbox")
            .withValue(Integer.toString(style.index()))
            .isChecked()
            .attr("autocomplete", "off"),
        HtmlRenderer.marked(style, line(engine)));
  }

  /** Returns the text of a resource, with the line ends that a browser will see. */
  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String source) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
