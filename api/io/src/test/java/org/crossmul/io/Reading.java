package org.crossmul.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.reductions.exact.RationalMatrix;

/** Reads bytes as standard input, and keeps the notes. */
final class Reading {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final byte[] bytes;
  private final List<String> notes = new ArrayList<>();
  private ReadOptions options = ReadOptions.DETECT.withNotes(notes::add);

  private Reading(byte[] bytes) {
    this.bytes = bytes;
  }

  static Reading of(byte[] bytes) {
    return new Reading(bytes);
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

    return new InputFiles(options, new ByteArrayInputStream(bytes), ReadSetting::inJava);
  }
}
