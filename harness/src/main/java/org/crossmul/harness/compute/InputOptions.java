package org.crossmul.harness.compute;

import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.crossmul.harness.io.DecimalMark;
import org.crossmul.harness.io.InputFiles;
import org.crossmul.harness.io.InputFormat;
import org.crossmul.harness.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read matrix files, for any command that takes them. */
public final class InputOptions {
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

  /**
   * Returns a reader that obeys these options.
   *
   * @param notes receives a line for whatever is skipped or assumed
   */
  public InputFiles files(Consumer<String> notes) {
    return files(System.in, notes);
  }

  InputFiles files(InputStream standardInput, Consumer<String> notes) {
    ReadOptions options =
        new ReadOptions(
            format == null ? null : InputFormat.named(format),
            Optional.ofNullable(header),
            Optional.ofNullable(labels),
            decimalMark == null
                ? null
                : EnumNames.parse("decimal mark", decimalMark, DecimalMark.class));
    return new InputFiles(options, standardInput, notes);
  }
}
