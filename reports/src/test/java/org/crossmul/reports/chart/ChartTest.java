package org.crossmul.reports.chart;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.crossmul.reports.SampleRuns;
import org.crossmul.reports.text.Units;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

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

  /** XChart asks for a tick's label only if it has put a tick there. */
  @ParameterizedTest
  @CsvSource({
    "500, 700, 0.5, 1, true",
    "32, 64, 3, 170, true",
    "8, 8, 2, 2, true",
    "1, 20000, 1e-17, 1e-3, true",
    "32, 2048, 1e-6, 0.4, true",
    "32, 2048, 3e-9, 8e-9, false",
    "100, 3000, 1, 229, false"
  })
  void aPngHasTheTicksOfTheSvg(int small, int large, double low, double high, boolean logarithmic)
      throws IOException {
    assumeTrue(Chart.canRasterize());
    Set<String> labels = new HashSet<>();
    Scale x = recording(Scale.sizes("n"), labels);
    Scale y = recording(logarithmic ? TIME : Scale.linear("time", Units::seconds), labels);
    var points = List.of(new Series.Point(small, low, ""), new Series.Point(large, high, ""));
    var series = new Series("a", new Style(0, true), Series.Kind.LINE, points);
    var chart = new Chart("name", "title", "", x, y, List.of(series), List.of());
    chart.svg();
    Set<String> inSvg = new HashSet<>(labels);
    // XChart's logarithmic axis has ticks at whole multiples only.
    inSvg.removeIf(label -> logarithmic && label.matches("time 1\\.?50.*"));
    labels.clear();

    chart.png();

    assertThat(labels).hasSizeGreaterThan(2).containsAll(inSvg);
  }

  @ParameterizedTest
  @EnumSource(Series.Kind.class)
  void aPngShowsEverySeriesInItsColourWhateverItsName(Series.Kind kind) throws IOException {
    assumeTrue(Chart.canRasterize());
    List<String> names = List.of("", "twin", "twin", "$x^2$", SampleRuns.HOSTILE, "W".repeat(900));
    List<Series> series =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    new Series(
                        names.get(i),
                        new Style(i, true),
                        kind,
                        List.of(new Series.Point(i + 1, i, ""))))
            .toList();
    Scale rate = Scale.linear("rate", Units::figure);
    Scale y = kind == Series.Kind.BAR ? Scale.rows(names) : rate;
    var chart =
        new Chart(
            "name",
            SampleRuns.HOSTILE.repeat(3),
            "",
            rate,
            y,
            series,
            List.of(new Chart.Guide(true, 9, "peak")));

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(chart.png()));

    assertThat(colours(image, 0, image.getWidth()))
        .containsAll(series.stream().map(s -> Color.decode(s.style().colour())).toList());
    assertThat(colours(image, 0, 4)).as("left edge").containsExactly(Color.WHITE);
    assertThat(colours(image, image.getWidth() - 4, 4))
        .as("right edge")
        .containsExactly(Color.WHITE);
  }

  @ParameterizedTest
  @CsvSource({"1e-299, 1e299", "1e-299, 1e-298", "1e290, 1e299", "1, 1"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void extremeValuesDoNotHangXChart(double low, double high) throws IOException {
    assumeTrue(Chart.canRasterize());
    var points = List.of(new Series.Point(1, low, 5, ""), new Series.Point(2, high, 5, ""));

    assertThat(chart(TIME, points).png()).isNotEmpty();
    assertThat(chart(Scale.linear("time", Units::seconds), points).png()).isNotEmpty();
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

  private static Scale recording(Scale scale, Set<String> labels) {
    DoubleFunction<String> format =
        value -> {
          String label = scale.format().apply(value);
          labels.add(scale.title() + " " + label);
          return label;
        };
    return new Scale(scale.kind(), scale.title(), format, scale.names());
  }

  private static Set<Color> colours(BufferedImage image, int left, int width) {
    return Arrays.stream(image.getRGB(left, 0, width, image.getHeight(), null, 0, width))
        .distinct()
        .mapToObj(Color::new)
        .collect(toSet());
  }
}
