package org.crossmul.engines.scheme;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crossmul.api.EngineException;

/**
 * A file as text, whatever its encoding and line ends.
 *
 * @param lines every line, blank ones too; at least one holds data
 */
record SourceFile(Path path, List<SourceLine> lines) {
  /** Several times the largest published scheme. */
  private static final int MAX_MEGABYTES = 64;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char MINUS_SIGN = 0x2212;

  static SourceFile read(Path path) {
    byte[] bytes = bytes(path);
    String text =
        new String(bytes, charset(bytes))
            .replace(BYTE_ORDER_MARK, ' ')
            .replace(NO_BREAK_SPACE, ' ')
            .replace(MINUS_SIGN, '-');
    if (text.indexOf(0) >= 0) {
      throw error(path, "not a text file; unpack or export it first");
    }
    String name = name(path);
    List<SourceLine> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new SourceLine(name, lines.size() + 1, line.strip())));
    if (lines.stream().noneMatch(SourceLine::isData)) {
      throw new SourceLine(name, Math.max(1, lines.size()), "")
          .error("the file has no coefficients");
    }
    return new SourceFile(path, lines);
  }

  /** The lines that are neither blank nor comments. */
  List<SourceLine> data() {
    return lines.stream().filter(SourceLine::isData).toList();
  }

  /** The last line that is not blank. */
  SourceLine end() {
    return lines.stream().filter(line -> !line.text().isEmpty()).reduce((x, y) -> y).orElseThrow();
  }

  /** The line with this number, or the nearest one. */
  SourceLine line(int number) {
    return lines.get(Math.max(1, Math.min(number, lines.size())) - 1);
  }

  static String name(Path path) {
    return SourceLine.printable(path.toString());
  }

  static EngineException error(Path path, String message) {
    return new EngineException(name(path) + ": " + message);
  }

  private static byte[] bytes(Path path) {
    if (Files.isDirectory(path)) {
      throw error(path, "is a folder; name a scheme file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw error(path, "too large for a scheme file; the limit is " + MAX_MEGABYTES + " MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw error(path, "no such file");
    } catch (AccessDeniedException e) {
      throw error(path, "permission denied");
    } catch (IOException e) {
      throw new EngineException(name(path) + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * Coefficients are ASCII, so any 8-bit code page reads as UTF-8; only comments can be damaged.
   */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if (first + second == 0xFE + 0xFF) {
      return UTF_16;
    }
    return first == 0 ? UTF_16BE : second == 0 ? UTF_16LE : UTF_8;
  }
}
