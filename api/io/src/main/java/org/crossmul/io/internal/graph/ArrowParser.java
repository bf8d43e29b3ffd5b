package org.crossmul.io.internal.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.Numeral;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.Comments;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.NumberSyntax;
import org.crossmul.io.internal.text.TextHead;
import org.jspecify.annotations.Nullable;

/** Reads edges that are written with arrows, like {@code a -> b}, alone or in a Graphviz file. */
public final class ArrowParser<T> {
  private static final String NAME_FORM =
      "\"[^\"]++\"|(?:(?!->|--|<-|<=>)[^\\h,;:=\"\\[\\]{}→⇒←↔])++";
  private static final String ARROW_FORM =
      "[\\h,]*+(?:(?<both><[-=]++>|↔|--++(?!>)|(?<=\\h)[-–—](?=\\h))|(?<back><-++|←)|[-=]++>|[→⇒]|(?<=\\h)to(?=\\h))[\\h,]*+";
  private static final Pattern NAME = Pattern.compile(NAME_FORM);
  private static final Pattern ARROW = Pattern.compile(ARROW_FORM);
  private static final Pattern EDGE =
      Pattern.compile(
          "\\h*+(?:" + NAME_FORM + ")" + ARROW_FORM + "(?:" + NAME_FORM + ")(?!\\h++\\p{L}|,)");

  /** A vertex after an arrow that starts like a comment, as #java does. */
  private static final Pattern TAG = Pattern.compile("[>→⇒]\\h*+[#%][^\\h#%]");

  private static final Pattern TAIL =
      Pattern.compile(
          "(?:[\\h:]++(?<weight>[-+\\d.][^\\h;]*+))?\\h*+(?:\\[(?<attributes>[^\\]]*+)\\])?\\h*+(?:;|$|(?=[}#]|//))");
  private static final Pattern WEIGHT = Pattern.compile("\\bweight\\h*+=\\h*+\"?([^\\h,;\"]++)");
  private static final Pattern GRAPHVIZ =
      Pattern.compile("(?i)\\h*+(?:strict\\h++)?(?:di)?graph\\b[^{]*+\\{");

  /** What lies between edges: blanks, comments, the last brace, and settings for the drawing. */
  private static final Pattern FILLER =
      Pattern.compile(
          "(?:[\\h;}]|(?://|#\\h).*+|(?:graph|node|edge)\\h*+\\[(?:(?!weight)[^\\]])*+\\]|\\w++\\h*+=(?![=>])\\h*+(?:\"[^\"]*+\"|[\\w.]++))*+");

  private final Source source;
  private final EdgeCollector<T> edges;
  private final boolean graphviz;
  private boolean mayBeHeader;
  private boolean attributes;

  private ArrowParser(Source source, CellSink<T> sink, boolean graphviz, boolean mayBeHeader) {
    this.source = source;
    this.edges = new EdgeCollector<>(source, sink);
    this.graphviz = graphviz;
    this.mayBeHeader = mayBeHeader;
  }

  public static boolean isGraphviz(TextHead head) {
    return GRAPHVIZ.matcher(head.text(0)).lookingAt();
  }

  /**
   * Whether the later lines of the head are edges with arrows.
   *
   * @param dashes whether a dash counts too, which in a table marks a missing value
   */
  public static boolean recognizes(TextHead head, boolean dashes) {
    List<Line> lines = head.data().subList(head.data().size() / 2, head.data().size());
    return !lines.isEmpty()
        && lines.stream()
            .map(line -> EDGE.matcher(line.text()))
            .allMatch(
                edge ->
                    edge.lookingAt()
                        && (dashes
                            || edge.group("both") == null
                            || edge.group("both").endsWith(">")));
  }

  public static <T> T parse(TextHead head, LineReader lines, CellSink<T> sink, ReadOptions options)
      throws IOException {
    Source source = lines.source();
    boolean graphviz = isGraphviz(head);
    ArrowParser<T> parser =
        new ArrowParser<>(
            source, sink, graphviz, !graphviz && !Boolean.FALSE.equals(options.header()));
    long comments = head.dropped();
    boolean tags = head.lines().stream().anyMatch(line -> TAG.matcher(line.text()).find());
    for (Line line = lines.next(); line != null; line = lines.next()) {
      try {
        if (parser.isComment(line, options.comments(), tags)) {
          comments++;
        } else if (graphviz && line.number() == head.data().get(0).number()) {
          parser.read(line, line.text().indexOf('{') + 1);
        } else if (!line.text().isEmpty()) {
          parser.read(line, 0);
        }
      } catch (BadValueException e) {
        throw source.error(line.number(), e.reason());
      }
    }
    if (comments > 0) {
      source.rule().skip(Printable.count(comments, "comment line"));
    }
    if (parser.attributes) {
      source.rule().skip("the attributes in brackets, except 'weight'");
    }
    return parser.edges.finish();
  }

  /** An edge that starts like a comment is data if there are such {@code tags} after arrows too. */
  private boolean isComment(Line line, @Nullable Boolean given, boolean tags) {
    if (Boolean.FALSE.equals(given) || !Comments.isComment(line.text())) {
      return false;
    }
    boolean edge = given == null && EDGE.matcher(line.text()).lookingAt();
    if (edge && source.isFirst("comment")) {
      source
          .rule()
          .assume(
              line.describe(),
              tags ? "an edge" : "a comment",
              tags ? "a comment" : "an edge",
              tags ? ReadSetting.COMMENTS : ReadSetting.NO_COMMENTS);
    }
    return !(edge && tags);
  }

  private void read(Line line, int from) {
    Matcher matcher =
        FILLER.matcher(line.text()).useTransparentBounds(true).region(from, line.text().length());
    while (take(matcher, FILLER) != null && matcher.regionStart() < line.text().length()) {
      readChain(line, matcher);
    }
  }

  /** Reads a statement like {@code a -> b -> c [weight=2]}. */
  private void readChain(Line line, Matcher matcher) {
    List<String> names = new ArrayList<>(List.of(name(line, matcher)));
    List<String> arrows = new ArrayList<>();
    for (String arrow = take(matcher, ARROW); arrow != null; arrow = take(matcher, ARROW)) {
      arrows.add(arrow);
      source.limits().requireLines(arrows.size());
      names.add(name(line, matcher));
    }
    boolean setting = graphviz && names.get(0).equals("edge");
    if (!matcher.usePattern(TAIL).lookingAt() || (arrows.isEmpty() && (!graphviz || setting))) {
      throw notAnEdge(line);
    }
    Numeral weight = weight(matcher);
    take(matcher, TAIL);
    boolean header = mayBeHeader && EndNames.areSure(names.get(0), names.get(1));
    mayBeHeader = false;
    if (header) {
      source.rule().skip(line.describe() + " as a header", ReadSetting.NO_HEADER);
      return;
    }
    names.forEach(edges::addVertex);
    for (int i = 0; i < arrows.size(); i++) {
      Matcher arrow = ARROW.matcher(arrows.get(i));
      int back = arrow.matches() && arrow.group("back") != null ? 1 : 0;
      edges.add(
          line.number(),
          names.get(i + back),
          names.get(i + 1 - back),
          weight,
          arrow.group("both") != null);
    }
  }

  private @Nullable Numeral weight(Matcher tail) {
    String listed = tail.group("attributes");
    attributes |= listed != null && !WEIGHT.matcher(listed).matches();
    Matcher named = WEIGHT.matcher(listed == null ? "" : listed);
    String text = named.find() ? named.group(1) : tail.group("weight");
    return text == null ? null : NumberSyntax.require(text);
  }

  private static String name(Line line, Matcher matcher) {
    String name = take(matcher, NAME);
    if (name == null) {
      throw notAnEdge(line);
    }
    return name.replace("\"", "");
  }

  /** Moves past {@code pattern} and returns its text, if it comes next. */
  private static @Nullable String take(Matcher matcher, Pattern pattern) {
    if (!matcher.usePattern(pattern).lookingAt()) {
      return null;
    }
    String text = matcher.group();
    matcher.region(matcher.end(), matcher.regionEnd());
    return text;
  }

  private static BadValueException notAnEdge(Line line) {
    return new BadValueException(
        "expected 'from -> to' or 'from -> to weight', but found "
            + Printable.excerpt(line.text().strip())
            + "; quote a name that has blanks, or put # before a line that is no edge");
  }
}
