package org.crossmul.harness.cli;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.compute.EnumNames;
import org.crossmul.io.DecimalMark;
import org.crossmul.io.InputFormat;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.read.InputFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read matrix files, for any command that takes them. */
final class InputOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The input's format: mtx, npy, csv, tsv, text or edges (default: detected).")
  private @Nullable String format;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row holds column names (default: detected).")
  private @Nullable Boolean header;

  @Option(
      names = "--labels",
      negatable = true,
      description = "Whether the first column holds row names (default: detected).")
  private @Nullable Boolean labels;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma (default: detected).")
  private @Nullable String decimalMark;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab or space (default: detected).")
  private @Nullable String delimiter;

  @Option(
      names = "--comments",
      negatable = true,
      description = "Whether # and %% start a comment (default: detected).")
  private @Nullable Boolean comments;

  /**
   * Returns a reader that obeys these options.
   *
   * @param notes receives a line for whatever is skipped or assumed
   */
  InputFiles files(InputStream standardInput, Consumer<String> notes) {
    ReadOptions options =
        new ReadOptions(
            format == null ? null : format(format),
            header,
            labels,
            decimalMark == null
                ? null
                : EnumNames.parse("decimal mark", decimalMark, DecimalMark.class),
            notes,
            delimiter == null ? null : delimiter(delimiter),
            comments);
    return new InputFiles(options, standardInput, InputOptions::flag);
  }

  private static InputFormat format(String name) {
    List<String> known = Stream.of(InputFormat.values()).flatMap(f -> f.names().stream()).toList();
    return InputFormat.named(name)
        .orElseThrow(
            () -> new UsageException(Spelling.unknown("format", Printable.of(name), known)));
  }

  private static char delimiter(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma", "," -> ',';
      case "semicolon", ";" -> ';';
      case "tab", "\t", "\\t" -> '\t';
      case "space", " " -> ' ';
      default ->
          throw new UsageException(
              Spelling.unknown(
                  "delimiter", Printable.of(name), List.of("comma", "semicolon", "tab", "space")));
    };
  }

  private static String flag(ReadSetting setting) {
    return switch (setting) {
      case TABLE_FORMAT -> "--format text";
      case EDGES_FORMAT -> "--format edges";
      case DECIMAL_POINT -> "--decimal-mark point";
      case DECIMAL_COMMA -> "--decimal-mark comma";
      case HEADER -> "--header";
      case NO_HEADER -> "--no-header";
      case LABELS -> "--labels";
      case NO_LABELS -> "--no-labels";
      case COMMENTS -> "--comments";
      case NO_COMMENTS -> "--no-comments";
      case COMMAS -> "--delimiter comma";
      case TABS -> "--delimiter tab";
      case SPACES -> "--delimiter space";
      case EXACT -> "compute --exact";
    };
  }
}
