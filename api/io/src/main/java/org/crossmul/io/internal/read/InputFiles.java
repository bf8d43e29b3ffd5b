package org.crossmul.io.internal.read;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.io.GraphFile;
import org.crossmul.io.MatrixFileException;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.CellSink;
import org.crossmul.io.internal.FileName;
import org.crossmul.io.internal.FileProblem;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadSetting;
import org.crossmul.io.internal.Source;
import org.crossmul.io.internal.text.LineReader;
import org.crossmul.io.internal.text.LineReader.Line;
import org.crossmul.reductions.exact.RationalMatrix;

/**
 * Reads the files of one command. The path {@code -} is standard input. Whatever cannot be read is
 * a {@link MatrixFileException} that names the file, the line and the cause.
 *
 * @param settingNames gives the words with which a message suggests a setting
 */
public record InputFiles(
    ReadOptions options, InputStream standardInput, Function<ReadSetting, String> settingNames) {
  private interface Parser<T> {
    T parse(Source source) throws IOException;
  }

  /** Returns whether {@code path} stands for standard input or output. */
  public static boolean isStandardStream(Path path) {
    return path.toString().equals("-");
  }

  /** Returns what messages call the file. */
  public static String nameOf(Path path) {
    return isStandardStream(path) ? "standard input" : Printable.of(path.toString());
  }

  /** Reads a matrix, each entry as the nearest double. */
  public Matrix doubles(Path path) {
    return matrix(path, DoubleSink::new);
  }

  /** Reads a matrix with no rounding. */
  public RationalMatrix rationals(Path path) {
    return matrix(path, ExactSink::new);
  }

  /** Reads a matrix as a graph. */
  public GraphFile graph(Path path) {
    return matrix(path, GraphSink::new);
  }

  /** Reads text in any encoding that matrices may have. Lines are joined by a line feed. */
  public String text(Path path) {
    return read(
        path,
        source -> {
          LineReader lines = new LineReader(source);
          StringBuilder text = new StringBuilder();
          for (Line line = lines.next(); line != null; line = lines.next()) {
            text.append(line.number() > 1 ? "\n" : "").append(line.text());
          }
          return text.toString();
        });
  }

  private <T> T matrix(Path path, Function<Source, CellSink<T>> sink) {
    ParserChoice<T> parsers = new ParserChoice<>(options, sink);
    return read(
        path,
        source ->
            Archives.recognizes(source)
                ? Archives.parse(source, parsers, options.notes())
                : parsers.parse(source, FileName.of(path)));
  }

  private <T> T read(Path path, Parser<T> parser) {
    String name = nameOf(path);
    try (InputStream bytes = open(path);
        Source source = new Source(name, bytes, options.notes(), settingNames)) {
      return parser.parse(source);
    } catch (IOException e) {
      throw new MatrixFileException(name + ": " + FileProblem.describe(e));
    } catch (BadValueException e) {
      throw new MatrixFileException(name + ": " + e.reason());
    } catch (OutOfMemoryError e) {
      // What the parser held is unreachable by now.
      throw new MatrixFileException(name + ": it does not fit in memory: " + Heap.advice());
    }
  }

  private InputStream open(Path path) throws IOException {
    if (isStandardStream(path)) {
      return new FilterInputStream(standardInput) {
        @Override
        public void close() {
          // Standard input belongs to the caller.
        }
      };
    }
    if (Files.isDirectory(path)) {
      throw new MatrixFileException(nameOf(path) + ": this is a folder; name a file in it");
    }
    // Unlike a channel's stream, this one never asks a pipe for its position.
    return Files.isRegularFile(path) || !Files.exists(path)
        ? Files.newInputStream(path)
        : new FileInputStream(path.toFile());
  }
}
