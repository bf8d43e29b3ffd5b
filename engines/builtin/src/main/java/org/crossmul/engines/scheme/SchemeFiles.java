package org.crossmul.engines.scheme;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells the formats apart by their first line of data. */
final class SchemeFiles {
  /** The collections put the ring in the name, as in {@code 4x4x4_47_mod_2_L.sms}. */
  private static final Pattern MOD_TWO_NAME = Pattern.compile("(?i)[_.-](mod[_-]?|z)2(?![0-9])");

  private SchemeFiles() {}

  static Scheme read(Path path) {
    Scheme scheme = read(SourceFile.read(path));
    boolean named = MOD_TWO_NAME.matcher(String.valueOf(path.getFileName())).find();
    return named ? scheme.markModTwo() : scheme;
  }

  private static Scheme read(SourceFile file) {
    SourceLine first = file.data().get(0);
    if (first.text().startsWith("{{") || first.text().contains(":=")) {
      throw first.error(
          "Mathematica and Maple files are not read; use the text, SMS, JSON or .exp form");
    }
    if (first.text().startsWith("{")) {
      return JsonFormat.read(file);
    }
    if (SmsFormat.isHeader(first)) {
      return SmsFormat.read(file);
    }
    return ExpressionParser.namesAnEntry(first)
        ? ExpressionFormat.read(file)
        : TextFormat.read(file);
  }
}
