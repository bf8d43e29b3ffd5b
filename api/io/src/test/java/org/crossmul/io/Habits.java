package org.crossmul.io;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.NumberText;
import org.crossmul.io.internal.ReadSetting;

/** Writes random matrices and graphs in random mixes of the ways in which people save them. */
final class Habits {
  /**
   * A file and what it means.
   *
   * @param values the matrix, or the weights with +∞ for no edge
   * @param doubt the option that a reader needs, if the same text also spells another matrix
   */
  record Written(String text, Matrix values, boolean namedEdges, Optional<ReadSetting> doubt) {
    @Override
    public String toString() {
      return text + "\nfor " + Arrays.deepToString(values.toArray());
    }
  }

  private final Random random;

  Habits(long seed) {
    this.random = new Random(seed);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  Written matrix() {
    Matrix a = Matrix.zeros(2 + random.nextInt(3), 1 + random.nextInt(4));
    int bound = Integer.parseInt(pick("4", "100", "9000", "3000000"));
    int parts = oneIn(2) ? 1 : 4;
    Arrays.setAll(
        a.data(), i -> (random.nextInt(bound * parts) - bound * parts / 4) / (double) parts);
    return oneIn(4) ? new Written(declared(a), a, false, Optional.empty()) : table(a);
  }

  private static String rows(
      Matrix a, String open, String between, String close, String betweenRows) {
    return Arrays.stream(a.toArray())
        .map(
            row ->
                Arrays.stream(row).mapToObj(NumberText::of).collect(joining(between, open, close)))
        .collect(joining(betweenRows));
  }

  /** The matrix in a syntax that says what it is. */
  private String declared(Matrix a) {
    String size = "# rows: " + a.rows() + "\n# columns: " + a.cols() + "\n";
    String dense = "# name: A\n# type: matrix\n" + size + rows(a, " ", " ", "\n", "");
    List<String> entries =
        IntStream.range(0, a.data().length)
            .filter(k -> a.data()[k] != 0)
            .mapToObj(k -> (k / a.cols() + 1) + " " + (k % a.cols() + 1) + " " + a.data()[k] + "\n")
            .toList();
    return pick(
        pick("", "A = ")
            + "["
            + rows(a, "", pick(" ", ", ", ","), "", pick("; ", ";\n", "\n"))
            + pick("]", "];"),
        "[" + rows(a, "[", " ", "]", "\n ") + "]",
        "[" + rows(a, "[", pick(",", ", "), "]", pick(",", ",\n ")) + "]",
        "array([" + rows(a, "[", ", ", "]", ",\n       ") + "])",
        dense + pick("", "", "\n\n" + dense.replace(": A", ": B")),
        "# name: A\n# type: sparse matrix\n# nnz: "
            + entries.size()
            + "\n"
            + size
            + String.join("", entries),
        a.cols() == 1
            ? "%%MatrixMarket vector array float general\n"
                + a.rows()
                + "\n"
                + rows(a, "", "", "\n", "")
            : dense);
  }

  private Written table(Matrix a) {
    String delimiter = pick(",", ";", "\t", " ");
    String mark = delimiter.equals(",") ? "." : pick(".", ".", ",");
    String group = pick("", "", "\u00a0", "\u202f", "'", delimiter.equals(" ") ? "" : " ");
    String style =
        pick(
            "bare",
            "bare",
            "header",
            "names",
            "R csv",
            "R table",
            "R unquoted",
            "pandas",
            "pandas ids");
    String end = style.equals("bare") && !delimiter.equals(";") && oneIn(4) ? ";" : "";
    List<String> lines = new ArrayList<>();
    if (oneIn(4)) {
      lines.add(pick("# saved by hand", "% costs, in euros"));
    }
    if (oneIn(3)) {
      lines.add(pick(" Matrix A", "Results", " The final results", "\"My data\""));
    }
    List<String> header = IntStream.range(0, a.cols()).mapToObj(j -> columnName(style, j)).toList();
    String corner =
        switch (style) {
          case "R csv" -> "\"\"" + delimiter;
          case "names", "pandas", "pandas ids" -> (delimiter.equals(" ") ? "id" : "") + delimiter;
          default -> "";
        };
    if (!style.equals("bare")) {
      lines.add(corner + String.join(delimiter, header));
    }
    for (int i = 0; i < a.rows(); i++) {
      String label = rowName(style, i);
      lines.add(
          Arrays.stream(a.toArray()[i])
              .mapToObj(x -> number(x, mark, group))
              .collect(joining(delimiter, label.isEmpty() ? "" : label + delimiter, end)));
    }
    // Nothing in 1,5 or in 1 200 shows whether it is one number or two.
    boolean unlabelled = rowName(style, 0).isEmpty();
    Optional<ReadSetting> doubt = Optional.empty();
    if (unlabelled && group.equals(" ") && (a.cols() == 1 || delimiter.equals(","))) {
      doubt = Optional.of(a.cols() == 1 ? ReadSetting.TABS : ReadSetting.COMMAS);
    } else if (unlabelled && a.cols() == 1 && mark.equals(",")) {
      doubt = Optional.of(ReadSetting.DECIMAL_COMMA);
    }
    return new Written(String.join(pick("\n", "\r\n"), lines), a, false, doubt);
  }

  private static String columnName(String style, int j) {
    return switch (style) {
      case "R csv", "R table" -> "\"V" + (j + 1) + "\"";
      case "R unquoted" -> "V" + (j + 1);
      case "pandas" -> Integer.toString(j);
      case "pandas ids" -> rowName(style, j);
      default -> List.of("north", "east", "south", "west").get(j);
    };
  }

  private static String rowName(String style, int i) {
    return switch (style) {
      case "R csv", "R table" -> "\"" + (i + 1) + "\"";
      case "R unquoted" -> Integer.toString(i + 1);
      case "pandas" -> Integer.toString(i);
      case "pandas ids" -> Integer.toString(10 * (i + 1));
      case "names" -> List.of("oak", "elm", "ash", "fir").get(i);
      default -> "";
    };
  }

  private static String number(double value, String mark, String group) {
    return NumberText.of(value)
        .replaceAll("(?<=\\d)(?=(?:\\d{3})+(?:\\.|$))", group)
        .replace(".", mark);
  }

  /** A connected graph, whose vertices first appear in the order of their rows. */
  Written graph() {
    int n = 3 + random.nextInt(3);
    List<String> names =
        List.of(
            pick("1 2 3 4 5", "0 7 12 100 250", "a b c d e", "alpha #java beta #go %c")
                .split(" ", -1));
    String style = pick("bare", "header", "header", "R csv", "pandas", "arrows", "KONECT");
    String delimiter =
        style.equals("arrows") ? pick(" -> ", "->", " => ") : pick(",", ";", "\t", " ");
    boolean weighted = oneIn(2);
    boolean undirected = style.equals("KONECT") && oneIn(2);
    String weightColumn = weighted ? delimiter + "weight" : "";
    String ends =
        pick("source target", "from to", "parent child", "node1 node2").replace(" ", delimiter);
    List<String> lines = new ArrayList<>();
    lines.add(
        switch (style) {
          case "header" -> ends + weightColumn;
          case "R csv" ->
              "\"\""
                  + delimiter
                  + ("V1" + delimiter + "V2" + weightColumn).replaceAll("\\w+", "\"$0\"");
          case "pandas" -> (delimiter.equals(" ") ? "index" : "") + delimiter + ends + weightColumn;
          case "KONECT" ->
              (undirected ? "% sym " : "% asym ") + (weighted ? "positive" : "unweighted");
          default -> pick("", "# a small graph of ours");
        });
    Matrix weights = Matrix.zeros(n, n);
    Arrays.fill(weights.data(), Double.POSITIVE_INFINITY);
    for (int j = 1; j < n; j++) {
      int i = random.nextInt(j);
      int weight = weighted ? 1 + random.nextInt(20) : 1;
      weights.set(i, j, weight);
      weights.set(j, i, undirected ? weight : Double.POSITIVE_INFINITY);
      String label = rowName(style, j - 1);
      lines.add(
          (label.isEmpty() ? "" : label + delimiter)
              + names.get(i)
              + delimiter
              + names.get(j)
              + (weighted ? (style.equals("arrows") ? " " : delimiter) + weight : ""));
    }
    // Only a file that says what it is may have the name of a table.
    boolean saysEdges =
        style.equals("KONECT")
            || style.equals("arrows")
            || (!style.equals("bare") && !ends.startsWith("node") && !style.equals("R csv"));
    return new Written(String.join("\n", lines), weights, !saysEdges || oneIn(2), Optional.empty());
  }
}
