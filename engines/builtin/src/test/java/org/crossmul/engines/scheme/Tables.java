package org.crossmul.engines.scheme;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scheme with integer coefficients, and its text in each format.
 *
 * @param products for each product, its weights for A, B and C, each row by row
 */
record Tables(int m, int k, int n, List<int[][]> products) {
  /** A file format, with the file that the user names. */
  enum Format {
    TEXT("s"),
    SMS("s_L.sms"),
    JSON("s.json"),
    EXPRESSIONS("s.exp");

    final String file;

    Format(String file) {
      this.file = file;
    }
  }

  /** The classical scheme, changed by a few flips: a·b·c + a·b'·c' = a·(b+b')·c + a·b'·(c'−c). */
  static Tables random(int m, int k, int n, Random random) {
    List<int[][]> products = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < k; j++) {
        for (int l = 0; l < n; l++) {
          products.add(
              new int[][] {unit(m * k, i * k + j), unit(k * n, j * n + l), unit(m * n, i * n + l)});
        }
      }
    }
    for (int flip = 0; flip < 4 * products.size(); flip++) {
      Collections.shuffle(products, random);
      int side = random.nextInt(3);
      int[][] first = products.get(0);
      int[][] second = products.get(1);
      if (Arrays.equals(first[side], second[side])) {
        add(first[(side + 1) % 3], second[(side + 1) % 3], 1);
        add(second[(side + 2) % 3], first[(side + 2) % 3], -1);
      }
    }
    products.removeIf(p -> Stream.of(p).anyMatch(w -> Arrays.stream(w).allMatch(x -> x == 0)));
    return new Tables(m, k, n, products);
  }

  /** The content of each file, by name. */
  Map<String, String> write(Format format) {
    return switch (format) {
      case TEXT -> Map.of(format.file, block(0) + "#\n" + block(1) + "#\n" + block(2));
      case SMS -> Map.of(format.file, sms(0), "s_R.sms", sms(1), "s_P.sms", sms(2));
      case JSON -> Map.of(format.file, json());
      case EXPRESSIONS -> Map.of(format.file, join(rank(), "\n", this::expression) + "\n");
    };
  }

  int rank() {
    return products.size();
  }

  private int entries(int side) {
    return products.get(0)[side].length;
  }

  private String block(int side) {
    return join(
        entries(side), "", e -> join(rank(), " ", r -> "" + products.get(r)[side][e]) + "\n");
  }

  private String sms(int side) {
    StringBuilder text = new StringBuilder(pair(side, rank(), entries(side)) + " R\n");
    for (int r = 0; r < rank(); r++) {
      for (int e = 0; e < entries(side); e++) {
        int value = products.get(r)[side][e];
        text.append(value == 0 ? "" : pair(side, r + 1, e + 1) + " " + value + "\n");
      }
    }
    return text + "0 0 0\n";
  }

  private static String pair(int side, int product, int entry) {
    return side == 2 ? entry + " " + product : product + " " + entry;
  }

  private String json() {
    String head = "{\n\"n\": [" + m + ", " + k + ", " + n + "],\n\"m\": " + rank() + ",\n";
    return head + join(3, ",\n", this::jsonRows) + "\n}\n";
  }

  private String jsonRows(int side) {
    IntFunction<String> row =
        r ->
            join(
                entries(side),
                ", ",
                e -> "" + products.get(r)[side][side == 2 ? e % m * n + e / m : e]);
    return "\"" + "uvw".charAt(side) + "\": [\n[" + join(rank(), "],\n[", row) + "]\n]";
  }

  private String expression(int r) {
    return join(3, "*", side -> "(" + join(entries(side), "", e -> term(r, side, e)) + ")");
  }

  private String term(int r, int side, int entry) {
    int value = products.get(r)[side][entry];
    int row = entry / (side == 0 ? k : n) + 1;
    int col = entry % (side == 0 ? k : n) + 1;
    String name = "abc".charAt(side) + (side == 2 ? col + "" + row : row + "" + col);
    return value == 0 ? "" : (value < 0 ? " - " : " + ") + Math.abs(value) + "*" + name;
  }

  private static String join(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
  }

  private static int[] unit(int length, int index) {
    int[] unit = new int[length];
    unit[index] = 1;
    return unit;
  }

  private static void add(int[] to, int[] from, int sign) {
    Arrays.setAll(to, i -> to[i] + sign * from[i]);
  }
}
