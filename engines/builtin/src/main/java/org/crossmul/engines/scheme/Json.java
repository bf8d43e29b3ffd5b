package org.crossmul.engines.scheme;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A JSON value that knows its line. Each accessor throws an error there if the kind is wrong. */
sealed interface Json {
  /** Where the value starts. */
  SourceLine line();

  /** A number, a string, or one of true, false and null. */
  record Scalar(SourceLine line, String value) implements Json {}

  /** An array. */
  record Array(SourceLine line, List<Json> values) implements Json {}

  /** An object. */
  record Members(SourceLine line, Map<String, Json> values) implements Json {}

  default String text() {
    if (this instanceof Scalar scalar) {
      return scalar.value;
    }
    throw line().error("expected a single value, not a list or an object");
  }

  default int integer(int min, int max, String what) {
    return line().integer(text(), min, max, what);
  }

  default List<Json> items() {
    if (this instanceof Array array) {
      return array.values;
    }
    throw line().error("expected a list in square brackets");
  }

  default Optional<Json> find(String key) {
    if (this instanceof Members members) {
      return Optional.ofNullable(members.values.get(key));
    }
    throw line().error("expected an object with \"" + key + "\"");
  }

  default Json get(String key) {
    return find(key).orElseThrow(() -> line().error("this object has no \"" + key + "\""));
  }

  static Json parse(SourceFile file) {
    String text =
        file.lines().stream()
            .map(line -> line.isComment() ? "" : line.text())
            .collect(Collectors.joining("\n"));
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      return document(parser, file, text.stripTrailing().length());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json document(JsonParser parser, SourceFile file, int length) throws IOException {
    try {
      parser.nextToken();
      Json root = value(parser, file);
      if (parser.nextToken() != null) {
        throw here(parser, file).error("more text follows the scheme; a file holds one");
      }
      return root;
    } catch (JsonProcessingException e) {
      if (parser.currentLocation().getCharOffset() >= length && !file.end().text().endsWith("}")) {
        throw file.end().error("the file ends before its closing brace; it is cut short");
      }
      // The rest of Jackson's message names its own settings, which a user cannot change.
      String cause = e.getOriginalMessage().split(" \\(for |: enable |, from `", 2)[0];
      throw file.line(parser.currentLocation().getLineNr())
          .error("not valid JSON: " + SourceLine.printable(cause));
    }
  }

  private static Json value(JsonParser parser, SourceFile file) throws IOException {
    SourceLine line = here(parser, file);
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Json> values = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        values.add(value(parser, file));
      }
      return new Array(line, values);
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Json> values = new HashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        values.put(key, value(parser, file));
      }
      return new Members(line, values);
    }
    String text = parser.getText();
    // Nearly all values of a large scheme are zeros; they share one string.
    return new Scalar(line, text.equals("0") ? "0" : text);
  }

  private static SourceLine here(JsonParser parser, SourceFile file) {
    return file.line(parser.currentTokenLocation().getLineNr());
  }
}
