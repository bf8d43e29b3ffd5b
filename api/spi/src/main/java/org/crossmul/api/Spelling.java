package org.crossmul.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Builds the error message for a name that is not among the known ones. */
public final class Spelling {
  private Spelling() {}

  /**
   * Returns a message such as {@code unknown engine 'strasen'; did you mean 'strassen'?}. Where no
   * known name is near, it lists them all.
   *
   * @param kind what the name should have named, such as {@code engine}
   */
  public static String unknown(String kind, String name, Collection<String> known) {
    String start = "unknown " + kind + " '" + name + "'; ";
    if (known.isEmpty()) {
      return start + "there are none";
    }
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .filter(best -> distance(name, best) <= Math.max(2, name.length() / 3))
        .map(best -> start + "did you mean '" + best + "'?")
        .orElse(start + "choose from " + String.join(", ", known));
  }

  /** The Levenshtein distance, without regard to case. */
  private static int distance(String left, String right) {
    String s = left.toLowerCase(Locale.ROOT);
    String t = right.toLowerCase(Locale.ROOT);
    int[] row = new int[t.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < s.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (s.charAt(i) == t.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[t.length()];
  }
}
