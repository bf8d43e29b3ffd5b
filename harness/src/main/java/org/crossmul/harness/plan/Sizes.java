package org.crossmul.harness.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Shape;

/** Reads {@code --sizes}: n, m×k×n, ranges that double, and a named set. */
public final class Sizes {
  private static final Pattern SQUARE = Pattern.compile("(\\d+)");
  private static final Pattern RANGE = Pattern.compile("(\\d+)\\.\\.(\\d+)");
  private static final Pattern SHAPE = Pattern.compile("(\\d+)[xX×](\\d+)[xX×](\\d+)");

  /** One token, small batches and a prompt, against the weights of a layer that is 4096 wide. */
  private static final List<Shape> INFERENCE =
      Stream.of(1, 8, 32, 256).map(rows -> new Shape(rows, 4096, 4096)).toList();

  private Sizes() {}

  /** Returns the sizes in a list such as {@code 64..512,100x3000x10}, ascending and each once. */
  public static List<Shape> parse(String list) {
    List<Shape> sizes = new ArrayList<>();
    for (String piece : list.split(",", -1)) {
      sizes.addAll(parsePiece(piece.strip()));
    }
    return sizes.stream().distinct().sorted().toList();
  }

  private static List<Shape> parsePiece(String piece) {
    if (piece.equalsIgnoreCase("inference")) {
      return INFERENCE;
    }
    Matcher square = SQUARE.matcher(piece);
    if (square.matches()) {
      return List.of(Shape.square(number(square, 1)));
    }
    Matcher shape = SHAPE.matcher(piece);
    if (shape.matches()) {
      return List.of(new Shape(number(shape, 1), number(shape, 2), number(shape, 3)));
    }
    Matcher range = RANGE.matcher(piece);
    if (!range.matches()) {
      throw new UsageException(
          "--sizes: '" + piece + "' is no size; write 256, 100x3000x10, 64..2048 or inference");
    }
    List<Shape> sizes = new ArrayList<>();
    for (long n = number(range, 1); n <= number(range, 2); n *= 2) {
      sizes.add(Shape.square((int) n));
    }
    if (sizes.isEmpty()) {
      throw new UsageException("--sizes: the range '" + piece + "' must rise");
    }
    return sizes;
  }

  private static int number(Matcher matcher, int group) {
    double value = Double.parseDouble(matcher.group(group));
    if (value < 1 || value > Integer.MAX_VALUE) {
      throw new UsageException(
          "--sizes: in '" + matcher.group() + "', a size must be from 1 to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }
}
