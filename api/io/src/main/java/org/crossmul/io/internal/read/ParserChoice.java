package org.crossmul.io.internal.read;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crossmul.io.InputFormat;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.FileName;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.delimited.EdgeListParser;
import org.crossmul.io.internal.delimited.TableParser;
import org.crossmul.io.internal.graph.ArrowParser;
import org.crossmul.io.internal.graph.DimacsParser;
import org.crossmul.io.internal.matrixmarket.MatrixMarketHeader;
import org.crossmul.io.internal.matrixmarket.MatrixMarketParser;
import org.crossmul.io.internal.npy.NpyHeader;
import org.crossmul.io.internal.npy.NpyParser;
import org.crossmul.io.internal.printed.BracketParser;
import org.crossmul.io.internal.printed.OctaveParser;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.io.internal.text.TextHead;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the parser of a file, by the {@link ReadingRule}: first by what the content declares,
 * then by what the user says, then by a header or arrows, and last by the name.
 */
record ParserChoice<T>(ReadOptions options, Function<Source, CellSink<T>> sinks) {
  /** The first lines of formats that could pass for a table or an edge list. */
  private static final Map<String, Pattern> FOREIGN =
      Map.of(
          "a Pajek network", Pattern.compile("(?i)\\*(?:vertices\\h++\\d|network\\b)"),
          "a GML graph", Pattern.compile("graph\\h*+\\[\\h*+$"),
          "XML or HTML", Pattern.compile("(?i)\\h*+<(?:\\?xml|!doctype|html|graphml|gexf)"));

  T parse(Source source, FileName name) throws IOException {
    CellSink<T> sink = new CountingSink<>(sinks.apply(source), source.limits());
    if (source.head().startsWith(NpyHeader.MAGIC)) {
      noteUnusedOptions(source, InputFormat.NPY);
      return NpyParser.parse(source, sink);
    }
    if (source.head().isEmpty()) {
      throw source.error("it is empty");
    }
    LineReader lines = new LineReader(source);
    TextHead head = TextHead.of(lines, !Boolean.FALSE.equals(options.comments()));
    InputFormat expected =
        options.format() != null
            ? options.format()
            : InputFormat.named(name.format()).orElse(InputFormat.TABLE);
    Optional<Line> banner = MatrixMarketParser.banner(head);
    if (banner.isPresent()) {
      noteUnusedOptions(source, InputFormat.MATRIX_MARKET);
      return MatrixMarketParser.parse(banner.get(), lines, sink);
    }
    if (OctaveParser.recognizes(head)) {
      noteUnusedOptions(source, InputFormat.TABLE);
      return OctaveParser.parse(lines, sink);
    }
    if (DimacsParser.recognizes(head)) {
      noteUnusedOptions(source, InputFormat.EDGES);
      return DimacsParser.parse(lines, sink);
    }
    if (expected != InputFormat.EDGES && BracketParser.recognizes(head)) {
      noteUnusedOptions(source, InputFormat.TABLE);
      return BracketParser.parse(lines, sink);
    }
    refuseOthers(source, head, expected);
    return parseRows(head, lines, sink, expected == InputFormat.EDGES);
  }

  /** Reads a text that declares no format: a table, unless something says that it lists edges. */
  private T parseRows(TextHead head, LineReader lines, CellSink<T> sink, boolean edges)
      throws IOException {
    boolean open = !edges && options.format() == null;
    if (ArrowParser.isGraphviz(head)
        || ((edges || (open && sink.isGraph())) && ArrowParser.recognizes(head, edges))) {
      return ArrowParser.parse(head, lines, sink, options);
    }
    Optional<Line> statement =
        open ? EdgeListParser.statement(head, options, sink.isGraph()) : Optional.empty();
    statement.ifPresent(
        line ->
            lines
                .source()
                .rule()
                .assume(
                    "the file",
                    "an edge list, going by " + line.describe(),
                    "a matrix",
                    ReadSetting.TABLE_FORMAT));
    return edges || statement.isPresent()
        ? EdgeListParser.parse(head, lines, sink, options)
        : TableParser.parse(head, lines, sink, options);
  }

  private static void refuseOthers(Source source, TextHead head, InputFormat expected) {
    FOREIGN.forEach(
        (format, start) -> {
          if (start.matcher(head.text(0)).lookingAt()) {
            throw source.error(
                "this is " + format + "; export it as an edge list, CSV or Matrix Market");
          }
        });
    if (expected == InputFormat.NPY) {
      throw source.error(
          "it does not start as a .npy file does; for text, pass "
              + source.nameOf(ReadSetting.TABLE_FORMAT));
    }
    if (expected == InputFormat.MATRIX_MARKET) {
      throw source.error(
          1,
          "the banner is missing; start the file with a line like %s, or pass %s or %s"
              .formatted(
                  MatrixMarketHeader.EXAMPLE,
                  source.nameOf(ReadSetting.TABLE_FORMAT),
                  source.nameOf(ReadSetting.EDGES_FORMAT)));
    }
  }

  /** The options hold for every file of a command, and may be meant for another one. */
  private void noteUnusedOptions(Source source, InputFormat found) {
    boolean otherFormat = options.format() != null && options.format() != found;
    if (otherFormat
        || Stream.<@Nullable Object>of(
                options.header(),
                options.labels(),
                options.decimalMark(),
                options.delimiter(),
                options.comments())
            .anyMatch(Objects::nonNull)) {
      source.note("the file declares its own layout, so the input options do not affect it");
    }
  }
}
