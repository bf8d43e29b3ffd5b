package org.crossmul.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.crossmul.io.internal.Heap;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadLimits;
import org.crossmul.io.internal.Source;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, whatever its encoding and line ends. All text is decoded here. */
public final class LineReader {
  /** A line without its line end, numbered from 1. */
  public record Line(long number, String text) {
    /** The line's number and its start, for a message. */
    public String describe() {
      return "line " + number + " (" + Printable.excerpt(text.strip()) + ")";
    }
  }

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern UNMARKED_UTF_16LE = Pattern.compile("(?:[^\\x00]\\x00){2}");
  private static final Pattern UNMARKED_UTF_16BE = Pattern.compile("(?:\\x00[^\\x00]){2}");
  private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0e-\\x19]");

  /** A stray control byte or two is damage that the parser can point at; more is not text. */
  private static final int MOST_CONTROL_BYTES = 2;

  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final String DOS_END_OF_FILE = "\u001a";

  private final Source source;
  private final Reader reader;
  private final boolean bytewise;
  private final char[] buffer = new char[Source.BUFFER_SIZE];
  private final Deque<Line> unread = new ArrayDeque<>();
  private int position;
  private int limit;
  private long number;
  private boolean afterCarriageReturn;

  public LineReader(Source source) {
    source.refuseForeignFormats();
    Charset charset = charset(source.head());
    this.source = source;
    this.bytewise = charset.equals(ISO_8859_1);
    this.reader = new InputStreamReader(source.bytes(), charset);
    if (bytewise && BINARY.matcher(source.head()).results().count() > MOST_CONTROL_BYTES) {
      throw source.error("this is neither text nor a .npy file; export it as CSV, .mtx or .npy");
    }
  }

  /** The wide encoding that the first bytes show, or else one character for each byte. */
  private static Charset charset(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\u00ff\u00fe") || UNMARKED_UTF_16LE.matcher(head).lookingAt()) {
      return UTF_16LE;
    }
    if (head.startsWith("\u00fe\u00ff") || UNMARKED_UTF_16BE.matcher(head).lookingAt()) {
      return UTF_16BE;
    }
    return ISO_8859_1;
  }

  public Source source() {
    return source;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable Line next() throws IOException {
    if (!unread.isEmpty()) {
      return unread.removeFirst();
    }
    String raw = readRaw();
    if (raw == null) {
      return null;
    }
    source.limits().requireLines(++number);
    String text = bytewise ? decode(raw) : raw;
    // Files joined end to end have byte-order marks in the middle.
    int from = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    int to = text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0);
    return new Line(number, text.substring(from, to));
  }

  /** Puts lines back, to be returned again in the same order. */
  void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      unread.addFirst(lines.get(i));
    }
  }

  private @Nullable String readRaw() throws IOException {
    StringBuilder line = new StringBuilder();
    while (position < limit || fill()) {
      if (afterCarriageReturn && buffer[position] == '\n') {
        position++;
      }
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      afterCarriageReturn = position < limit && buffer[position] == '\r';
      if (position < limit) {
        position++;
        return line.toString();
      }
      requireMemory(line.length());
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(0, reader.read(buffer));
    return limit > 0;
  }

  /** A line is copied a few times and then split, so it may take only a part of the heap. */
  private void requireMemory(int length) {
    if (length > ReadLimits.LONGEST_LINE) {
      throw source.error(
          number + 1,
          "the line is over the limit of "
              + ReadLimits.LONGEST_LINE
              + " characters; write each row on a line of its own");
    }
    if (length > Runtime.getRuntime().maxMemory() / 16) {
      throw source.error(
          number + 1, "the line is over " + length + " characters long, but " + Heap.advice());
    }
  }

  /** Reads a line of bytes as UTF-8 or, where it is not, as Windows-1252. */
  private String decode(String raw) {
    if (isAscii(raw)) {
      return raw;
    }
    byte[] bytes = raw.getBytes(ISO_8859_1);
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      source.noteOnce("encoding", "line " + number + " is not UTF-8; read it as Windows-1252");
      String text = new String(bytes, WINDOWS_1252);
      // Five bytes mean nothing in that code page. Names that differ in them must stay different.
      return text.indexOf('\ufffd') < 0 ? text : raw;
    }
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
