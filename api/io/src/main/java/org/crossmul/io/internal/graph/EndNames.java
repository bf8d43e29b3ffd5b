package org.crossmul.io.internal.graph;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words with which a header names the two ends of an edge. */
public final class EndNames {
  private static final String FROM = "source|src|from|origin";
  private static final String TO = "target|tgt|dst|dest|destination|to";

  /** Names that say which end is which, the surest first. */
  private static final List<Pattern> FIRST = directed(FROM, "start|tail", "[1a]");

  private static final List<Pattern> SECOND = directed(TO, "end|head", "[2b]");

  /** Names of what an edge joins. They do not say in which direction it runs. */
  private static final Pattern ROLE =
      Pattern.compile(
          "(?i)(?:parent|child|ancestor|descendant|predecessor|successor|sender|receiver|recipient|caller|callee"
              + "|follower|followee|followed|following|citing|cited|employee|manager|winner|loser|subject|object"
              + "|user|friend|item|node|vertex|neighbou?r|package|module|task|dependency|depends[_ ]?on|prerequisite)(?:[_ .]?(?:id|name|node))?");

  private static final Pattern NUMBERED = Pattern.compile("(?i)(\\p{L}[\\p{L}_ .]*)(?:1|(?<=..)a)");

  private EndNames() {}

  /** Matches names like source, FromNodeId, from_city and node_1. */
  private static List<Pattern> directed(String sure, String likely, String ordinal) {
    String kind = "(?:[_ ]?(?:node|vertex))?(?:[_ ]?id)?";
    return Stream.of(
            "(?:" + sure + ")" + kind,
            "(?:" + sure + ")[_ .-]\\w++|\\p{L}++[_ .-](?:" + sure + ")",
            "(?:" + likely + ")" + kind + "|(?:node|vertex|id)[_ ]?" + ordinal)
        .map(names -> Pattern.compile("[#%]?\\h*+(?:" + names + ")", Pattern.CASE_INSENSITIVE))
        .toList();
  }

  /** The columns in which an edge starts and ends; none unless the names give both. */
  public static List<Integer> directedColumns(List<String> names) {
    int from = find(FIRST, names);
    int to = find(SECOND, names);
    return from < 0 || to < 0 || from == to ? List.of() : List.of(from, to);
  }

  /** Whether two names can only be the ends of an edge, as source and target are. */
  public static boolean areSure(String one, String other) {
    List<String> names = List.of(one, other);
    return find(FIRST.subList(0, 1), names) >= 0 && find(SECOND.subList(0, 1), names) >= 0;
  }

  /** Whether two names belong together, as parent and child do, or gene1 and gene2. */
  public static boolean arePair(String one, String other) {
    String stem = stem(one);
    return (ROLE.matcher(one).matches() && ROLE.matcher(other).matches())
        || (!stem.isEmpty() && other.equalsIgnoreCase(stem + (one.endsWith("1") ? "2" : "b")));
  }

  /** The start of a name like gene1 or gene_a; empty for other names. */
  public static String stem(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches() ? numbered.group(1) : "";
  }

  private static int find(List<Pattern> patterns, List<String> names) {
    for (Pattern pattern : patterns) {
      for (int column = 0; column < names.size(); column++) {
        if (pattern.matcher(names.get(column)).matches()) {
          return column;
        }
      }
    }
    return -1;
  }
}
