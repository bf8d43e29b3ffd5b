package org.crossmul.reports.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.crossmul.reports.text.Units;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Scale TIME = Scale.logarithmic("time", Units::seconds);

  @Test
  void aPointLiesOnTheGridLinesOfItsValues() {
    Chart chart =
        chart(
            TIME,
            List.of(
                new Series.Point(32, 1e-6, "small"),
                new Series.Point(64, 1e-3, "middle"),
                new Series.Point(256, 1, "large")));
    ChartLayout layout = ChartLayout.of(chart, false);
    Document svg = Jsoup.parse(chart.inlineSvg(), Parser.xmlParser());

    assertThat(svg.select("path:has(title:contains(middle))").attr("d"))
        .startsWith("M" + Svg.pair(layout.screenX(64), layout.screenY(1e-3)) + "m");
    assertThat(svg.select("text").eachText())
        .contains("32", "64", "128", "256", "1 µs", "10 µs", "1 ms", "1 s");
  }

  @Property(seed = "1", tries = 200)
  void anyValuesCanBeDrawn(
      @ForAll @Size(min = 1, max = 4) List<Long> bits, @ForAll boolean logarithmic) {
    List<Series.Point> points =
        IntStream.range(0, bits.size())
            .mapToObj(
                i ->
                    new Series.Point(
                        i + 1, Double.longBitsToDouble(Long.reverse(bits.get(i))), i, ""))
            .toList();
    Chart chart = chart(logarithmic ? TIME : Scale.linear("rate", Units::figure), points);

    if (!chart.isEmpty()) {
      assertThat(chart.svg()).doesNotContain("NaN").doesNotContainPattern("d=\"[^\"]*\\d{4}");
    }
  }

  @Test
  void noTwoOfSeventyEnginesLookAlike() {
    assertThat(IntStream.range(0, 70).mapToObj(i -> new Style(i, true).swatch()))
        .doesNotHaveDuplicates();
  }

  private static Chart chart(Scale y, List<Series.Point> points) {
    return new Chart(
        "name",
        "title",
        "",
        Scale.sizes("n"),
        y,
        List.of(new Series("a", new Style(0, true), Series.Kind.LINE, points)),
        List.of());
  }
}
