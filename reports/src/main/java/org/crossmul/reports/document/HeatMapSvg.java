package org.crossmul.reports.document;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.reports.chart.Svg;
import org.crossmul.reports.results.Failure;

/**
 * Draws which cells of a result are wrong, in the proportions of the matrix unless it would be too
 * thin to see.
 */
final class HeatMapSvg {
  private static final int LONGEST_SIDE = 240;
  private static final int LARGEST_CELL = 22;
  private static final int THINNEST = 14;

  private HeatMapSvg() {}

  static String of(Block.HeatMap heatMap) {
    Failure.CellMap map = heatMap.map();
    List<String> tiles = map.tiles();
    int columns = tiles.isEmpty() ? 0 : tiles.get(0).length();
    double cell = Math.min(LARGEST_CELL, (double) LONGEST_SIDE / Math.max(map.rows(), map.cols()));
    String width = Svg.number(Math.max(THINNEST, cell * map.cols()));
    String height = Svg.number(Math.max(THINNEST, cell * map.rows()));
    var svg = new StringBuilder("<svg role=\"img\" aria-label=\"" + Svg.text(heatMap.caption()));
    svg.append("\" preserveAspectRatio=\"none\" viewBox=\"0 0 " + columns + " " + tiles.size());
    svg.append("\" width=\"" + width + "\" height=\"" + height + "\">");
    for (char digit = '1'; digit <= '9'; digit++) {
      svg.append(tilesOf(tiles, digit));
    }
    if (heatMap.isExact() && cell >= 6) {
      svg.append(grid(tiles.size(), columns));
    }
    return svg.append("</svg>").toString();
  }

  private static String tilesOf(List<String> tiles, char digit) {
    var path = new StringBuilder();
    for (int y = 0; y < tiles.size(); y++) {
      Matcher run = Pattern.compile(digit + "+").matcher(tiles.get(y));
      while (run.find()) {
        path.append("M" + run.start() + " " + y + "H" + run.end() + "v1H" + run.start() + "z");
      }
    }
    String opacity = Svg.number(0.3 + 0.7 * (digit - '0') / 9);
    return path.isEmpty()
        ? ""
        : "<path class=\"wrong\" opacity=\"" + opacity + "\" d=\"" + path + "\"/>";
  }

  private static String grid(int rows, int columns) {
    return Stream.concat(
            IntStream.range(1, rows).mapToObj(y -> "M0 " + y + "H" + columns),
            IntStream.range(1, columns).mapToObj(x -> "M" + x + " 0V" + rows))
        .collect(joining("", "<path class=\"cells\" d=\"", "\"/>"));
  }
}
