package org.crossmul.testkit.internal.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crossmul.testkit.internal.cases.Scenario.Mode;

/**
 * The text form of a scenario. A setting that has its default value is omitted.
 *
 * <pre>
 * scenario = {key "=" value ":"} call {"/" call}
 * call     = m "x" k "x" n {"," key "=" value}
 * layout   = ["t"] ["o" offset] ["p" padding] ["s" step] ["e" tail]
 * </pre>
 */
public final class CaseText {
  private static final Pattern SHAPE = Pattern.compile("(\\d+)x(\\d+)x(\\d+)");
  private static final Pattern LAYOUT =
      Pattern.compile("(t)?(?:o(\\d+))?(?:p(\\d+))?(?:s(\\d+))?(?:e(\\d+))?");
  private static final int MAX_THREADS = 256;
  private static final long MAX_SEED = 999_999_999_999_999_999L;

  private CaseText() {}

  public static String of(Scenario scenario) {
    var text = new StringJoiner(":");
    add(text, "mode", Formats.name(scenario.mode()), "sequence");
    add(text, "callers", "" + scenario.callers(), "1");
    add(text, "repeat", "" + scenario.repeat(), "1");
    add(text, "threads", "" + scenario.threads(), "0");
    text.add(scenario.calls().stream().map(CaseText::of).collect(Collectors.joining("/")));
    return text.toString();
  }

  private static String of(CallSpec call) {
    var text = new StringJoiner(",").add(call.shape().toString());
    add(text, "alpha", Formats.number(call.alpha()), "1");
    add(text, "beta", Formats.number(call.beta()), "0");
    for (Operand operand : Operand.values()) {
      add(text, Formats.name(operand), of(call.layout(operand)), "");
    }
    add(text, "share", Formats.name(call.sharing()), "none");
    add(text, "values", Formats.name(call.values()), "small");
    add(text, "guards", Formats.name(call.guards()), "finite");
    add(text, "unread", Formats.name(call.unread()), "finite");
    add(text, "edit", "" + call.edit(), "0");
    add(text, "seed", "" + call.seed(), "0");
    return text.toString();
  }

  private static String of(OperandLayout layout) {
    return (layout.transposed() ? "t" : "")
        + (layout.offset() > 0 ? "o" + layout.offset() : "")
        + (layout.padding() > 0 ? "p" + layout.padding() : "")
        + (layout.step() > 1 ? "s" + layout.step() : "")
        + (layout.tail() > 0 ? "e" + layout.tail() : "");
  }

  private static void add(StringJoiner text, String key, String value, String defaultValue) {
    if (!value.equals(defaultValue)) {
      text.add(key + "=" + value);
    }
  }

  public static Scenario parse(String text) {
    List<String> parts = List.of(text.strip().split(":", -1));
    List<CallSpec> calls = new ArrayList<>();
    for (String call : parts.get(parts.size() - 1).split("/", -1)) {
      calls.add(parseCall(call));
    }
    Scenario scenario = Scenario.inTurn(Mode.SEQUENCE, calls);
    for (String piece : parts.subList(0, parts.size() - 1)) {
      scenario = Setting.of(piece).applyTo(scenario);
    }
    if (scenario.callers() > 1 && !scenario.mode().isConcurrent()) {
      throw refusal("callers=" + scenario.callers(), "it needs mode=concurrent");
    }
    return scenario;
  }

  private static CallSpec parseCall(String text) {
    List<String> pieces = List.of(text.split(",", -1));
    Matcher sizes = SHAPE.matcher(pieces.get(0));
    if (!sizes.matches()) {
      throw refusal(pieces.get(0), "a call starts with its shape, as in 5x2x3");
    }
    var shape = new ProductShape(size(sizes, 1, 0), size(sizes, 2, 0), size(sizes, 3, 0));
    CallSpec call = CallSpec.plain(shape);
    for (String piece : pieces.subList(1, pieces.size())) {
      call = call.with(Setting.of(piece)::applyTo);
    }
    if (!Placement.fits(call)) {
      throw refusal(text, "an operand would not fit in a Java array");
    }
    if (call.sharing().overlaps() && call.values().needsSeparateCells()) {
      throw refusal(text, "A and B cannot overlap with these values");
    }
    return call;
  }

  private static int size(Matcher matcher, int group, int absent) {
    String digits = matcher.group(group);
    return digits == null ? absent : new Setting(matcher.group(), "", digits).whole(absent);
  }

  private static IllegalArgumentException refusal(String piece, String reason) {
    return new IllegalArgumentException("cannot read '" + piece + "' in the case: " + reason);
  }

  /** One {@code key=value} piece. */
  private record Setting(String piece, String key, String value) {
    static Setting of(String piece) {
      int equals = piece.indexOf('=');
      if (equals < 0) {
        throw refusal(piece, "write key=value");
      }
      return new Setting(piece, piece.substring(0, equals), piece.substring(equals + 1));
    }

    Scenario applyTo(Scenario scenario) {
      return switch (key) {
        case "mode" -> scenario.withMode(oneOf(Mode.values()), scenario.callers());
        case "callers" -> scenario.withMode(scenario.mode(), (int) between(1, MAX_THREADS));
        case "repeat" -> scenario.withRepeat(whole(1));
        case "threads" -> scenario.withThreads((int) between(0, MAX_THREADS));
        default -> throw refusal(piece, "the keys before a ':' are mode, callers, repeat, threads");
      };
    }

    void applyTo(CallSpec.Draft draft) {
      switch (key) {
        case "alpha" -> draft.alpha = finite();
        case "beta" -> draft.beta = finite();
        case "a" -> draft.a = layout();
        case "b" -> draft.b = layout();
        case "c" -> draft.c = layout();
        case "share" -> draft.sharing = oneOf(Sharing.values());
        case "values" -> draft.values = oneOf(Values.values());
        case "guards" -> draft.guards = oneOf(Filler.values());
        case "unread" -> draft.unread = oneOf(Filler.values());
        case "edit" -> draft.edit = whole(0);
        case "seed" -> draft.seed = between(0, MAX_SEED);
        default ->
            throw refusal(
                piece,
                "the keys are alpha, beta, a, b, c, share, values, guards, unread, edit, seed");
      }
    }

    int whole(int min) {
      return (int) between(min, Integer.MAX_VALUE);
    }

    private long between(long min, long max) {
      if (value.matches("\\d{1,18}")) {
        long number = Long.parseLong(value);
        if (number >= min && number <= max) {
          return number;
        }
      }
      throw refusal(piece, "'" + value + "' is not a whole number from " + min + " to " + max);
    }

    private double finite() {
      if (value.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?")
          && Double.isFinite(Double.parseDouble(value))) {
        return Double.parseDouble(value);
      }
      throw refusal(piece, "it takes a finite number");
    }

    private OperandLayout layout() {
      Matcher fields = LAYOUT.matcher(value);
      if (!fields.matches()) {
        throw refusal(piece, "a layout is written as in to5p3s2e4, with any part omitted");
      }
      return new OperandLayout(
          fields.group(1) != null,
          size(fields, 2, 0),
          size(fields, 3, 0),
          size(fields, 4, 1),
          size(fields, 5, 0));
    }

    private <E extends Enum<E>> E oneOf(E[] constants) {
      List<String> names = Arrays.stream(constants).map(Formats::name).toList();
      if (!names.contains(value)) {
        throw refusal(piece, "it takes one of " + String.join(", ", names));
      }
      return constants[names.indexOf(value)];
    }
  }
}
