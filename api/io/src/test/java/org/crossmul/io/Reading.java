package org.crossmul.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.reductions.exact.RationalMatrix;

/** Reads bytes as standard input, and keeps the notes. */
final class Reading {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final Supplier<InputStream> bytes;
  private final List<String> notes = new ArrayList<>();
  private ReadOptions options = ReadOptions.DETECT.withNotes(notes::add);

  private Reading(Supplier<InputStream> bytes) {
    this.bytes = bytes;
  }

  static Reading of(byte[] bytes) {
    return new Reading(() -> new ByteArrayInputStream(bytes));
  }

  /** A file that never ends: {@code start}, and then {@code rest} again and again. */
  static Reading endless(byte[] start, String rest) {
    byte[] block = rest.repeat(1 + 8192 / rest.length()).getBytes(UTF_8);
    return new Reading(
        () ->
            new InputStream() {
              private ByteArrayInputStream part = new ByteArrayInputStream(start);

              @Override
              public int read() {
                return current().read();
              }

              @Override
              public int read(byte[] buffer, int offset, int length) {
                return current().read(buffer, offset, length);
              }

              private ByteArrayInputStream current() {
                part = part.available() > 0 ? part : new ByteArrayInputStream(block);
                return part;
              }
            });
  }

  static Reading of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** The cells of a matrix written like {@code 1 2; 3 4}. */
  static double[][] cells(String rows) {
    return RationalMatrix.parse(rows).toDoubles().toArray();
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zipped.toByteArray();
  }

  Reading as(InputFormat format) {
    options = options.withFormat(format);
    return this;
  }

  Reading header(boolean header) {
    options = options.withHeader(header);
    return this;
  }

  Reading labels(boolean labels) {
    options = options.withLabels(labels);
    return this;
  }

  Reading mark(DecimalMark mark) {
    options = options.withDecimalMark(mark);
    return this;
  }

  /** Takes the advice of a message that names this setting. */
  Reading with(ReadSetting setting) {
    options =
        switch (setting) {
          case TABLE_FORMAT -> options.withFormat(InputFormat.TABLE);
          case EDGES_FORMAT -> options.withFormat(InputFormat.EDGES);
          case DECIMAL_POINT -> options.withDecimalMark(DecimalMark.POINT);
          case DECIMAL_COMMA -> options.withDecimalMark(DecimalMark.COMMA);
          case HEADER, NO_HEADER -> options.withHeader(setting == ReadSetting.HEADER);
          case LABELS, NO_LABELS -> options.withLabels(setting == ReadSetting.LABELS);
          case COMMENTS, NO_COMMENTS -> options.withComments(setting == ReadSetting.COMMENTS);
          case COMMAS -> options.withDelimiter(',');
          case TABS -> options.withDelimiter('\t');
          case SPACES -> options.withDelimiter(' ');
          case EXACT -> options;
        };
    return this;
  }

  Matrix matrix() {
    return files().doubles(STANDARD_INPUT);
  }

  double[][] doubles() {
    return matrix().toArray();
  }

  double[][] weights() {
    return files().graph(STANDARD_INPUT).weights().toArray();
  }

  RationalMatrix rationals() {
    return files().rationals(STANDARD_INPUT);
  }

  String text() {
    return files().text(STANDARD_INPUT);
  }

  String notes() {
    return String.join("\n", notes);
  }

  private InputFiles files() {

    return new InputFiles(options, bytes.get(), ReadSetting::inJava);
  }
}
