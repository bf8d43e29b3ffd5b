package org.crossmul.harness.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * Java decodes arguments and file names by the locale, and replaces what it cannot decode. Such a
 * name then stands for another file, or for none.
 */
public final class NameEncoding {
  private static final char REPLACEMENT = 0xFFFD;

  private static final List<Map.Entry<String, String>> PATH_PROPERTIES =
      List.of(
          Map.entry("user.dir", "the working folder"),
          Map.entry("java.io.tmpdir", "the temporary folder"),
          Map.entry("java.class.path", "the class path"));

  private NameEncoding() {}

  /** Returns why a command cannot run, if a name that it depends on was not decoded. */
  public static Optional<String> refusal(List<String> args, Properties system) {
    return Stream.concat(
            PATH_PROPERTIES.stream().map(p -> p.getValue() + " " + system.getProperty(p.getKey())),
            args.stream().map(arg -> "the argument " + arg))
        .filter(NameEncoding::isDamaged)
        .findFirst()
        .map(NameEncoding::explain);
  }

  /** Returns whether a name has lost a character in decoding. */
  public static boolean isDamaged(String name) {
    return name.indexOf(REPLACEMENT) >= 0;
  }

  /** Returns the message for a damaged name. */
  public static String explain(String name) {
    return "%s has a character that the locale's encoding (%s) lacks; rename it, or set a locale that has it, such as LC_ALL=C.UTF-8"
        .formatted(name.replace(REPLACEMENT, '?'), System.getProperty("native.encoding"));
  }
}
