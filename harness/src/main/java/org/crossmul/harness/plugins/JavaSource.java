package org.crossmul.harness.plugins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.SimpleJavaFileObject;
import org.crossmul.harness.console.UsageException;

/** A Java source file, whose name need not match that of its class. */
final class JavaSource extends SimpleJavaFileObject {
  private final Path path;
  private final String text;

  JavaSource(Path path) {
    super(path.toUri(), Kind.SOURCE);
    this.path = path;
    try {
      text = decode(Files.readAllBytes(path));
    } catch (IOException e) {
      throw new UsageException(path + ": cannot read it (" + e + ")", e);
    }
  }

  /** Reads source as editors save it: UTF-8 or UTF-16 with a byte-order mark, or a code page. */
  private static String decode(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
      return new String(bytes, UTF_16);
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, ISO_8859_1);
    }
  }

  /** Returns the libraries that its {@code //DEPS} lines name. */
  List<Coordinates> dependencies() {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .boxed()
        .flatMap(i -> Coordinates.onLine(lines.get(i), path + ":" + (i + 1)).stream())
        .toList();
  }

  /** Returns the path as the user would write it. */
  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return path.endsWith(simpleName + kind.extension) || !simpleName.endsWith("-info");
  }
}
