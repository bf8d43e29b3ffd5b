package org.crossmul.harness.console;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes commands that can be pasted into the system's shell, whatever their words hold. */
public final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");
  private static final Pattern PLAIN_IN_CMD = Pattern.compile("[A-Za-z0-9_+:./\\\\-]+");

  private Shell() {}

  /** Returns the command. Its words may start with {@code env NAME=VALUE}, on any system. */
  public static String command(List<String> words) {
    return command(words, System.getProperty("os.name"));
  }

  static String command(List<String> words, String system) {
    return system.startsWith("Windows")
        ? forCmd(words)
        : words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  private static String forCmd(List<String> words) {
    StringBuilder settings = new StringBuilder();
    int first = words.indexOf("env") == 0 ? 1 : 0;
    while (first > 0 && first < words.size() && words.get(first).matches("(?s)\\w+=.*")) {
      settings.append("set \"").append(words.get(first++)).append("\" && ");
    }
    return words.stream()
        .skip(first)
        .map(Shell::quoteForCmd)
        .collect(Collectors.joining(" ", settings, ""));
  }

  /**
   * A program halves the backslashes before a quote, and reads two quotes as one. {@code cmd.exe}
   * expands %NAME% within quotes too, so a percent sign is escaped outside them.
   */
  private static String quoteForCmd(String word) {
    if (PLAIN_IN_CMD.matcher(word).matches()) {
      return word;
    }
    return Arrays.stream(word.split("%", -1))
        .map(part -> '"' + part.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"')
        .collect(Collectors.joining("^%"));
  }

  private static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    if (word.chars().noneMatch(Character::isISOControl)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    StringBuilder escaped = new StringBuilder("$'");
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      boolean special = c < ' ' || c == 0x7f || c == '\'' || c == '\\';
      escaped.append(special ? String.format(Locale.ROOT, "\\%03o", (int) c) : c);
    }
    return escaped.append("'").toString();
  }
}
