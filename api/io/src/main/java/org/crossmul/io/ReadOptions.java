package org.crossmul.io;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about a file. Whatever is null is detected from the file.
 *
 * @param format the format; otherwise the content and the name decide
 * @param header whether the first row holds names
 * @param labels whether the first column holds names
 * @param decimalMark the decimal mark
 * @param notes receives a line for whatever is skipped or assumed
 * @param delimiter what separates the cells: a comma, a semicolon, a tab or a space
 * @param comments whether a line that starts with # or % is a comment
 */
public record ReadOptions(
    @Nullable InputFormat format,
    @Nullable Boolean header,
    @Nullable Boolean labels,
    @Nullable DecimalMark decimalMark,
    Consumer<String> notes,
    @Nullable Character delimiter,
    @Nullable Boolean comments) {

  /** Detects everything, and logs the notes to the {@link System.Logger} of this package. */
  public static final ReadOptions DETECT =
      new ReadOptions(
          null,
          null,
          null,
          null,
          note -> System.getLogger("org.crossmul.io").log(System.Logger.Level.INFO, note));

  /** Makes options that detect the delimiter and the comments. */
  public ReadOptions(
      @Nullable InputFormat format,
      @Nullable Boolean header,
      @Nullable Boolean labels,
      @Nullable DecimalMark decimalMark,
      Consumer<String> notes) {
    this(format, header, labels, decimalMark, notes, null, null);
  }

  /** Returns these options with a format. */
  public ReadOptions withFormat(InputFormat value) {
    return new ReadOptions(value, header, labels, decimalMark, notes, delimiter, comments);
  }

  /** Returns these options for a file with, or without, a row of column names. */
  public ReadOptions withHeader(boolean value) {
    return new ReadOptions(format, value, labels, decimalMark, notes, delimiter, comments);
  }

  /** Returns these options for a file with, or without, a column of row names. */
  public ReadOptions withLabels(boolean value) {
    return new ReadOptions(format, header, value, decimalMark, notes, delimiter, comments);
  }

  /** Returns these options with a decimal mark. */
  public ReadOptions withDecimalMark(DecimalMark value) {
    return new ReadOptions(format, header, labels, value, notes, delimiter, comments);
  }

  /** Returns these options with another receiver of the notes. */
  public ReadOptions withNotes(Consumer<String> value) {
    return new ReadOptions(format, header, labels, decimalMark, value, delimiter, comments);
  }

  /** Returns these options with a delimiter. A space stands for any run of blanks. */
  public ReadOptions withDelimiter(char value) {
    return new ReadOptions(format, header, labels, decimalMark, notes, value, comments);
  }

  /** Returns these options for a file in which # and % start a comment, or are data. */
  public ReadOptions withComments(boolean value) {
    return new ReadOptions(format, header, labels, decimalMark, notes, delimiter, value);
  }
}
