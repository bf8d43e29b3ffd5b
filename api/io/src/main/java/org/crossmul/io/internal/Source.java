package org.crossmul.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.crossmul.io.MatrixFileException;

/** The bytes of one input, unzipped. Errors and notes about it start with its name. */
public final class Source implements Closeable {
  public static final int BUFFER_SIZE = 1 << 16;

  private static final int HEAD_SIZE = 512;
  private static final String GZIP_MAGIC = "\u001f\u008b";

  /** The first bytes of files that people try, and what to do with each. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "PK\3\4", "a zip archive (.zip, .xlsx, .ods, .npz); unpack it, or save one sheet as CSV",
          "\u00d0\u00cf\u0011\u00e0", "an Excel workbook; save the sheet as CSV",
          "BZh91AY", "compressed with bzip2; unpack it, or use gzip",
          "\u00fd7zXZ", "compressed with xz; unpack it, or use gzip",
          "MATLAB 5.0 MAT", "a MATLAB file; export the matrix with writematrix",
          "MATLAB 7.3 MAT", "a MATLAB file; export the matrix with writematrix",
          "\u0089HDF", "an HDF5 file; export the matrix as .npy or CSV",
          "version https://git-lfs", "a Git LFS pointer; fetch the data with git lfs pull");

  private static final int TAR_MAGIC_OFFSET = 257;

  private final String name;
  private final InputStream bytes;
  private final String head;
  private final Consumer<String> notes;
  private final Function<ReadSetting, String> settingNames;
  private final Set<String> topicsNoted = new HashSet<>();

  public Source(
      String name,
      InputStream raw,
      Consumer<String> notes,
      Function<ReadSetting, String> settingNames)
      throws IOException {
    PushbackInputStream stream = new PushbackInputStream(raw, HEAD_SIZE);
    if (peek(stream).startsWith(GZIP_MAGIC)) {
      stream = new PushbackInputStream(gunzip(stream), HEAD_SIZE);
    }
    this.name = name;
    this.head = peek(stream);
    this.bytes = stream;
    this.notes = notes;
    this.settingNames = settingNames;
  }

  private static InputStream gunzip(InputStream zipped) throws IOException {
    // GZIPInputStream looks for a further member only if available() > 0, which a pipe may deny.
    InputStream alwaysAvailable =
        new PushbackInputStream(zipped) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(alwaysAvailable, BUFFER_SIZE);
  }

  private static String peek(PushbackInputStream stream) throws IOException {
    byte[] head = stream.readNBytes(HEAD_SIZE);
    stream.unread(head);
    return new String(head, ISO_8859_1);
  }

  public InputStream bytes() {
    return bytes;
  }

  /** The first bytes, one character each. They are still to be read from {@link #bytes}. */
  public String head() {
    return head;
  }

  /** Refuses, by name, a file of a well-known format that is not read here. */
  public void refuseForeignFormats() {
    FOREIGN.forEach(
        (magic, advice) -> {
          if (head.startsWith(magic)) {
            throw error("this is " + advice);
          }
        });
    if (head.startsWith("ustar", TAR_MAGIC_OFFSET) && head.indexOf(0) >= 0) {
      throw error("this is a tar archive; unpack it and name the matrix file inside");
    }
  }

  public MatrixFileException error(String cause) {
    return new MatrixFileException(name + ": " + cause);
  }

  public MatrixFileException error(long line, String cause) {
    return new MatrixFileException(name + ":" + line + ": " + cause);
  }

  /** Returns what the user calls a setting. */
  public String nameOf(ReadSetting setting) {
    return settingNames.apply(setting);
  }

  public void note(String text) {
    notes.accept(name + ": " + text);
  }

  /** Gives a note unless one on the same topic was given before. */
  public void noteOnce(String topic, String text) {
    if (topicsNoted.add(topic)) {
      note(text);
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
