package org.crossmul.io.internal.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.io.internal.BadValueException;

/** The header of a NumPy file. It is a Python literal, which is matched and never evaluated. */
public record NpyHeader(NpyType type, boolean fortranOrder, long rows, long cols) {
  public static final String MAGIC = "\u0093NUMPY";

  /** Far more than the header of any two-dimensional array of numbers takes. */
  private static final int LONGEST = 1 << 16;

  private static final int ALIGNMENT = 64;
  private static final Pattern DESCR = entry("descr", "(\\[|['\"][^'\"]*+)");
  private static final Pattern ORDER = entry("fortran_order", "(True|False)");
  private static final Pattern SHAPE = entry("shape", "\\(([\\d\\sL,]*+)\\)");
  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private static Pattern entry(String key, String value) {
    return Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value);
  }

  /** Reads the header from the start of a file that begins with {@link #MAGIC}. */
  static NpyHeader read(InputStream in) throws IOException {
    int version = take(in, MAGIC.length() + 2).get(MAGIC.length()) & 0xff;
    if (version < 1 || version > 3) {
      throw new BadValueException(
          "this is version " + version + " of the .npy format, but only 1 to 3 are known");
    }
    int length = version == 1 ? take(in, 2).getChar() : take(in, 4).getInt();
    if (length < 0 || length > LONGEST) {
      throw damaged("its length is implausible");
    }
    String text = new String(take(in, length).array(), ISO_8859_1);
    NpyType type = NpyType.of(find(DESCR, "descr", text));
    List<Long> shape = shape(find(SHAPE, "shape", text));
    return new NpyHeader(
        type,
        find(ORDER, "fortran_order", text).equals("True"),
        shape.isEmpty() ? 1 : shape.get(0),
        shape.size() < 2 ? 1 : shape.get(1));
  }

  /** The bytes that precede a matrix in C order, in version 1 of the format. */
  public static byte[] encode(String descr, int rows, int cols) {
    String text =
        "{'descr': '%s', 'fortran_order': False, 'shape': (%s, %s), }".formatted(descr, rows, cols);
    int prefix = MAGIC.length() + 4;
    String padded =
        text + " ".repeat(Math.floorMod(-(prefix + text.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(prefix + padded.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((MAGIC + "\1\0").getBytes(ISO_8859_1))
        .putShort((short) padded.length())
        .put(padded.getBytes(ISO_8859_1))
        .array();
  }

  private static List<Long> shape(String tuple) {
    List<String> sizes = DIGITS.matcher(tuple).results().map(MatchResult::group).toList();
    if (sizes.size() > 2) {
      throw new BadValueException(
          "the array has " + sizes.size() + " dimensions, but a matrix has two; save one slice");
    }
    try {
      return sizes.stream().map(Long::valueOf).toList();
    } catch (NumberFormatException e) {
      throw damaged("its shape is implausible");
    }
  }

  private static String find(Pattern entry, String key, String text) {
    Matcher matcher = entry.matcher(text);
    if (!matcher.find()) {
      throw damaged("it has no valid '" + key + "'");
    }
    return matcher.group(1);
  }

  private static ByteBuffer take(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw damaged("the file ends inside it");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static BadValueException damaged(String how) {
    return new BadValueException("the .npy header is damaged: " + how + "; save the array again");
  }
}
