package org.crossmul.reports.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.StringJoiner;

/** A marker: a polygon about the origin. The sizes give all of them about the same area. */
final class Symbol {
  static final List<Symbol> ALL =
      List.of(
          new Symbol(12, 0, 4.2), // circle
          new Symbol(4, 45, 5.2), // square
          new Symbol(3, 0, 5.8), // triangle
          new Symbol(4, 0, 5.3), // diamond
          new Symbol(3, 180, 5.8), // triangle, tip down
          new Symbol(10, 0, 6.4, 2.9), // star
          new Symbol(12, 0, 2.3, 5.6, 5.6)); // cross

  /** Replaces the others where points lie too close to tell shapes apart. */
  static final Symbol DOT = new Symbol(4, 0, 1.6);

  /** The side of a square that holds every marker. */
  private static final double SIDE = 14;

  private final Path2D outline = new Path2D.Double();
  private final String path;
  private final StringJoiner cssPolygon = new StringJoiner(",", "polygon(", ")");

  /** Places the corners at equal angles, clockwise from the top, at each of the radii in turn. */
  private Symbol(int corners, double firstDegrees, double... radii) {
    var steps = new StringBuilder("m");
    double x = 0;
    double y = 0;
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(firstDegrees + 360.0 * i / corners);
      double nextX = Math.rint(10 * radii[i % radii.length] * Math.sin(angle)) / 10;
      double nextY = Math.rint(-10 * radii[i % radii.length] * Math.cos(angle)) / 10;
      steps.append(i == 0 ? "" : " ").append(Svg.pair(nextX - x, nextY - y));
      x = nextX;
      y = nextY;
      cssPolygon.add(
          Svg.number(50 + 100 * x / SIDE) + "% " + Svg.number(50 + 100 * y / SIDE) + "%");
      if (i == 0) {
        outline.moveTo(x, y);
      } else {
        outline.lineTo(x, y);
      }
    }
    path = steps.append('z').toString().replace(" -", "-");
  }

  Shape outline() {
    return outline;
  }

  /** Returns the outline as a CSS shape that fills its box. */
  String cssPolygon() {
    return cssPolygon.toString();
  }

  /** Returns the outline as SVG path data, relative to the current point. */
  String path() {
    return path;
  }
}
