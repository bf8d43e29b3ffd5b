package org.crossmul.harness.plugins;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.harness.console.UsageException;

/**
 * A library that a {@code //DEPS} line names, in JBang's form {@code
 * group:artifact:version[:classifier][@type]}.
 *
 * @param place the file and line
 * @param version empty if it is left to a bill of materials, whose type is {@code pom}
 */
record Coordinates(
    String place, String group, String artifact, String version, String classifier, String type) {
  private static final Pattern LINE = Pattern.compile("//DEPS(?=\\s)(.*?)(?:\\s//.*)?");

  /** Spaces, commas and semicolons separate libraries, except the comma in a range of versions. */
  private static final Pattern WORD = Pattern.compile("(?:[\\[(][^\\s\\])]*+|[^\\s,;])++");

  private static final String NAME = "\\w[\\w.+-]*";
  private static final String RANGE = "[\\[(][\\w.,+-]+[\\])]";
  private static final Pattern FORM =
      Pattern.compile(
          "(%1$s):(%1$s)(?::(%1$s|%2$s)(?::(%1$s))?)?(?:@(jar|pom))?".formatted(NAME, RANGE));

  /** Returns the libraries on one line of source; none unless it starts with {@code //DEPS}. */
  static List<Coordinates> onLine(String line, String place) {
    Matcher directive = LINE.matcher(line);
    if (!directive.matches()) {
      return List.of();
    }
    return WORD.matcher(directive.group(1))
        .results()
        .map(word -> parse(word.group(), place))
        .toList();
  }

  private static Coordinates parse(String word, String place) {
    Matcher parts = FORM.matcher(word);
    if (!parts.matches()) {
      throw malformed(word, place);
    }
    return new Coordinates(
        place,
        parts.group(1),
        parts.group(2),
        // JBang's 1.2+ is Maven's [1.2,).
        Objects.requireNonNullElse(parts.group(3), "").replaceFirst("^(.+)\\+$", "[$1,)"),
        Objects.requireNonNullElse(parts.group(4), ""),
        Objects.requireNonNullElse(parts.group(5), "jar"));
  }

  /** Returns {@code group:artifact}. */
  String name() {
    return group + ":" + artifact;
  }

  static UsageException malformed(String word, String place) {
    return new UsageException(
        "%s: '%s' names no library; write //DEPS group:artifact:version, with :classifier if it has one"
            .formatted(place, ErrorText.oneLine(word)));
  }
}
