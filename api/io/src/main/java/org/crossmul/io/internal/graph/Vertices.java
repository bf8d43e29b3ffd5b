package org.crossmul.io.internal.graph;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadLimits;
import org.crossmul.io.internal.text.NumberSyntax;

/**
 * The vertices of an edge list. If all are whole numbers, the rows are in their order; otherwise in
 * the order in which they first appear.
 */
public final class Vertices {
  /** An integer, also as NumPy and spreadsheets write one: 7.0 and 7.000e+00, but not 7e3. */
  private static final Pattern ID = Pattern.compile("[+-]?\\d++(?:\\.0++|\\.\\d++[eE]\\+\\d++)?");

  private static final Pattern DIGITS = Pattern.compile("-?\\d{1,18}");

  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The value of a name that is a whole number. */
  public static OptionalLong id(String name) {
    if (DIGITS.matcher(name).matches()) {
      return OptionalLong.of(Long.parseLong(name));
    }
    return ID.matcher(name).matches() ? NumberSyntax.require(name).toWhole() : OptionalLong.empty();
  }

  /** Returns the index of a vertex, in order of first appearance. */
  int add(String text) {
    Integer known = indices.get(text);
    if (known != null) {
      return known;
    }
    if (text.length() > ReadLimits.LONGEST_NAME) {
      throw new BadValueException(
          "%s is over the limit of %s characters for a vertex; shorten it"
              .formatted(Printable.excerpt(text), ReadLimits.LONGEST_NAME));
    }
    OptionalLong id = id(text);
    String name =
        id.isPresent()
            ? Long.toString(id.getAsLong())
            : Normalizer.normalize(text.replace('\u00a0', ' '), Normalizer.Form.NFC);
    return indices.computeIfAbsent(
        name,
        added -> {
          names.add(added);
          return names.size() - 1;
        });
  }

  int count() {
    return names.size();
  }

  /** The row of each vertex, by its index. */
  int[] rows() {
    long[] sorted = sortedIds();
    return IntStream.range(0, count())
        .map(
            i -> sorted.length == 0 ? i : Arrays.binarySearch(sorted, Long.parseLong(names.get(i))))
        .toArray();
  }

  /** Says which row is which vertex. */
  String describe() {
    long[] ids = sortedIds();
    int last = ids.length - 1;
    if (last > 0 && ids[last] - ids[0] == last) {
      return "the rows and columns are the vertices " + ids[0] + " to " + ids[last];
    }
    return "the rows and columns are, in order, the vertices " + String.join(", ", namesByRow());
  }

  /** The printable names, in the order of the rows. */
  List<String> namesByRow() {
    long[] ids = sortedIds();
    return ids.length > 0
        ? Arrays.stream(ids).mapToObj(Long::toString).toList()
        : names.stream().map(Vertices::show).toList();
  }

  private static String show(String name) {
    return Printable.of(name.contains(",") ? '"' + name + '"' : name);
  }

  /** The ids in ascending order; none unless every vertex has one. */
  private long[] sortedIds() {
    boolean numbered = names.stream().allMatch(DIGITS.asMatchPredicate());
    return numbered ? names.stream().mapToLong(Long::parseLong).sorted().toArray() : new long[0];
  }
}
