package org.crossmul.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An engine's id and options as users write them: {@code id} or {@code id:key=value,key=value}.
 *
 * <p>A value that holds a comma goes in square brackets, as in {@code
 * strassen:leaf=[tiled:threads=1,tile=64]}.
 *
 * @param id the engine's id
 * @param options the keys and values, in the order written
 */
public record EngineSpec(String id, List<Map.Entry<String, String>> options) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
  private static final Pattern KEY = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

  /** Copies the options. */
  public EngineSpec {
    options = List.copyOf(options);
  }

  /**
   * Parses one spec.
   *
   * @throws EngineException if the text is not exactly one spec
   */
  public static EngineSpec parse(String text) {
    List<EngineSpec> specs = parseList(text);
    if (specs.size() != 1) {
      throw new EngineException("'" + text + "' names " + specs.size() + " engines; give one");
    }
    return specs.get(0);
  }

  /**
   * Parses specs separated by commas. A piece that starts {@code key=} continues the engine before
   * it, so {@code vector,strassen:cutoff=64,leaf=tiled,naive} names three engines.
   *
   * @throws EngineException if the text is malformed
   */
  public static List<EngineSpec> parseList(String text) {
    List<EngineSpec> specs = new ArrayList<>();
    for (String piece : pieces(text)) {
      int equals = piece.indexOf('=');
      int colon = piece.indexOf(':');
      if (equals >= 0 && (colon < 0 || equals < colon)) {
        if (specs.isEmpty()) {
          throw new EngineException("'" + piece + "' follows no engine; write id:" + piece);
        }
        specs.add(specs.remove(specs.size() - 1).withPiece(piece));
      } else if (colon < 0) {
        specs.add(named(piece, text));
      } else {
        specs.add(named(piece.substring(0, colon), text).withPiece(piece.substring(colon + 1)));
      }
    }
    return List.copyOf(specs);
  }

  /** Returns whether {@code id} has the form that {@link MultiplicationEngine#id} requires. */
  public static boolean isId(String id) {
    return ID.matcher(id).matches();
  }

  static boolean isKey(String key) {
    return KEY.matcher(key).matches();
  }

  /** Returns every value given for {@code key}, in order. */
  public List<String> values(String key) {
    return options.stream().filter(o -> o.getKey().equals(key)).map(Map.Entry::getValue).toList();
  }

  /** Returns this spec with one more option at its end. */
  public EngineSpec with(String key, String value) {
    List<Map.Entry<String, String>> longer = new ArrayList<>(options);
    longer.add(Map.entry(key, value));
    return new EngineSpec(id, longer);
  }

  /** Returns this spec with {@code value} as the only value of {@code key}. */
  public EngineSpec replacing(String key, String value) {
    var others = options.stream().filter(option -> !option.getKey().equals(key)).toList();
    return new EngineSpec(id, others).with(key, value);
  }

  /** Returns text that {@link #parse} reads back as this spec. */
  @Override
  public String toString() {
    if (options.isEmpty()) {
      return id;
    }
    return options.stream()
        .map(o -> o.getKey() + "=" + bracketed(o.getValue()))
        .collect(Collectors.joining(",", id + ":", ""));
  }

  private static String bracketed(String value) {
    boolean plain = !value.contains(",") && !value.startsWith("[") && value.equals(value.strip());
    return plain || !isBalanced(value) ? value : "[" + value + "]";
  }

  /** Whether each bracket has its partner, so that one more pair would enclose all the text. */
  private static boolean isBalanced(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
    }
    return depth == 0;
  }

  private static String unbracketed(String value) {
    if (!value.startsWith("[") || !value.endsWith("]")) {
      return value;
    }
    String inside = value.substring(1, value.length() - 1);
    return isBalanced(inside) ? inside : value;
  }

  private static EngineSpec named(String id, String text) {
    if (id.isBlank()) {
      throw new EngineException("an engine's name is missing in '" + text + "'");
    }
    return new EngineSpec(id.strip(), List.of());
  }

  private EngineSpec withPiece(String piece) {
    int equals = piece.indexOf('=');
    String key = equals < 0 ? "" : piece.substring(0, equals).strip();
    String value = unbracketed(piece.substring(equals + 1).strip());
    if (!isKey(key) || value.isEmpty()) {
      throw new EngineException(id + ": '" + piece + "' is not an option; write key=value");
    }
    return with(key, value);
  }

  /** Splits at the commas outside square brackets. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '[') {
        depth++;
      } else if (c == ']' && depth > 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        pieces.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (depth > 0) {
      throw new EngineException("a '[' is never closed in '" + text + "'");
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }
}
