package org.crossmul.io.internal.matrixmarket;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.crossmul.api.Spelling;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.text.Words;

/**
 * What the banner of a Matrix Market file says.
 *
 * @param coordinate whether entries are listed with their indices, rather than as a dense array
 * @param pattern whether entries come without values
 * @param vector whether the object is a vector, whose lines may leave out the column
 */
public record MatrixMarketHeader(
    boolean coordinate, boolean pattern, Symmetry symmetry, boolean vector) {
  /** How the stored triangle gives the other one. */
  enum Symmetry {
    GENERAL,
    SYMMETRIC,
    SKEW
  }

  public static final String EXAMPLE = "'%%MatrixMarket matrix coordinate real general'";

  static final Pattern BANNER =
      Pattern.compile(
          "\\h*+%++\\h*+matrix\\h?market\\h++(?:matrix|(vector))\\b", Pattern.CASE_INSENSITIVE);
  private static final List<String> LAYOUTS = List.of("coordinate", "array");
  private static final List<String> FIELDS =
      List.of("real", "integer", "pattern", "double", "float", "unsigned-integer", "rational");
  private static final List<String> SYMMETRIES =
      List.of("general", "symmetric", "skew-symmetric", "hermitian");

  /** Parses a line that starts with {@link #BANNER}. */
  static MatrixMarketHeader parse(String banner) {
    List<String> words =
        Words.words(BANNER.matcher(banner).replaceFirst("").toLowerCase(Locale.ROOT));
    if (words.size() < 2) {
      throw new BadValueException("the banner is incomplete; it should read like " + EXAMPLE);
    }
    if (words.get(1).equals("complex")) {
      throw new BadValueException("the matrix is complex, and only real matrices are supported");
    }
    boolean coordinate = known("layout", words.get(0), LAYOUTS).equals("coordinate");
    boolean pattern = known("field", words.get(1), FIELDS).equals("pattern");
    if (pattern && !coordinate) {
      throw new BadValueException("a pattern has no values, so its layout must be 'coordinate'");
    }
    Symmetry symmetry =
        switch (words.size() > 2 ? known("symmetry", words.get(2), SYMMETRIES) : "general") {
          case "general" -> Symmetry.GENERAL;
          case "skew-symmetric" -> Symmetry.SKEW;
          default -> Symmetry.SYMMETRIC;
        };
    boolean vector = BANNER.matcher(banner).results().anyMatch(match -> match.group(1) != null);
    return new MatrixMarketHeader(coordinate, pattern, symmetry, vector);
  }

  private static String known(String kind, String word, List<String> choices) {
    if (!choices.contains(word)) {
      String shown = Printable.of(word.substring(0, Math.min(word.length(), 40)));
      throw new BadValueException(Spelling.unknown(kind, shown, choices));
    }
    return word;
  }

  /** The first row of column {@code j} that an array stores. */
  int firstStoredRow(int j) {
    return switch (symmetry) {
      case GENERAL -> 0;
      case SYMMETRIC -> j;
      case SKEW -> j + 1;
    };
  }

  /** The number of values that an array of this size stores. */
  long storedValues(long rows, long cols) {
    return switch (symmetry) {
      case GENERAL -> rows * cols;
      case SYMMETRIC -> rows * (rows + 1) / 2;
      case SKEW -> rows * (rows - 1) / 2;
    };
  }
}
