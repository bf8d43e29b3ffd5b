package org.crossmul.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crossmul.reports.SampleRuns.HOSTILE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.document.Markdown;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Text;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text from a plugin gives the same structure as harmless text, in every output. */
class HostileTextTest {
  private static final Results RESULTS = SampleRuns.withText(HOSTILE);

  @Test
  void staysTextOnThePage() {
    Document page = page(RESULTS);

    assertThat(tags(page)).isEqualTo(tags(page(SampleRuns.withText("harmless"))));
    assertThat(page.select("#switches label").first().text()).isEqualTo(Text.visible(HOSTILE));
  }

  @Test
  void staysTextInMarkdown() {
    assertThat(tags(rendered(Reports.markdown(RESULTS))))
        .isEqualTo(tags(rendered(Reports.markdown(SampleRuns.withText("harm\nless")))));
  }

  @Property(seed = "1", tries = 500)
  void anyTextReadsTheSameAfterMarkdown(@ForAll("markup") String text) {
    Element body = rendered(Markdown.escape(text)).body();

    assertThat(body.select("body *:not(p)")).isEmpty();
    assertThat(body.wholeText().strip().replace("\u200b", "")).isEqualTo(text.strip());
  }

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.strings().withChars("\\`*_[]()<>|#~&!-+=.:/@1a ").ofMaxLength(8);
  }

  @Test
  void cannotSteerATerminalOrACiLog() {
    assertThat(Reports.text(RESULTS, Terminal.PLAIN).lines())
        .noneMatch(line -> line.strip().startsWith("::"))
        .allMatch(line -> line.equals(Text.visible(line)));
  }

  @Test
  void staysInItsFolderAndLeavesXmlAndCsvValid(@TempDir Path parent) throws Exception {
    Path folder = parent.resolve("out");
    Reports.write(RESULTS, folder);
    Reports.addToHistory(RESULTS, folder.resolve("history"));
    Reports.writeDashboard(folder.resolve("history"), folder.resolve("site"));

    assertThat(parent.toFile().list()).containsExactly("out");
    assertThat(Files.readAllLines(folder.resolve("results.csv")))
        .hasSize(1 + RESULTS.timings().size())
        .noneMatch(row -> row.matches("(.*,)?\"?=cmd.*"));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file.getFileName().toString()).matches("[a-z0-9.-]+");
        if (file.toString().matches(".*\\.(svg|xml)")) {
          assertThat(
                  DocumentBuilderFactory.newInstance()
                      .newDocumentBuilder()
                      .parse(file.toFile())
                      .getElementsByTagName("script")
                      .getLength())
              .isZero();
        } else if (file.toString().endsWith(".html")) {
          assertThat(Jsoup.parse(file).select("script")).hasSize(1);
        }
      }
    }
  }

  private static Document page(Results results) {
    return Jsoup.parse(new RunReport(new Analysis(results)).page(Map.of()).toHtml());
  }

  private static Document rendered(String markdown) {
    List<Extension> extensions = List.of(TablesExtension.create(), AutolinkExtension.create());
    return Jsoup.parse(
        HtmlRenderer.builder()
            .extensions(extensions)
            .build()
            .render(Parser.builder().extensions(extensions).build().parse(markdown)));
  }

  private static List<String> tags(Document document) {
    return document.getAllElements().stream().map(Element::tagName).toList();
  }
}
