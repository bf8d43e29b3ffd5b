package org.crossmul.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.crossmul.io.MatrixFileException;

/** The bytes of one input, unzipped. Errors and notes about it start with its name. */
public final class Source implements Closeable {
  public static final int BUFFER_SIZE = 1 << 16;

  private static final int HEAD_SIZE = 512;
  private static final String GZIP_MAGIC = "\u001f\u008b";
  private static final Pattern BZIP2_MAGIC = Pattern.compile("BZh[1-9]1AY");

  /** The first bytes of files that people try, and what to do with each. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0", "an Excel workbook; save the sheet as CSV",
          "\u00fd7zXZ", "compressed with xz; unpack it, or use gzip",
          "MATLAB 5.0 MAT", "a MATLAB file; export the matrix with writematrix",
          "MATLAB 7.3 MAT", "a MATLAB file; export the matrix with writematrix",
          "\u0089HDF", "an HDF5 file; export the matrix as .npy or CSV",
          "version https://git-lfs", "a Git LFS pointer; fetch the data with git lfs pull");

  private final String name;
  private final InputStream bytes;
  private final String head;
  private final Consumer<String> notes;
  private final Function<ReadSetting, String> settingNames;
  private final ReadLimits limits;
  private final Set<String> topicsNoted = new HashSet<>();

  public Source(
      String name,
      InputStream raw,
      Consumer<String> notes,
      Function<ReadSetting, String> settingNames)
      throws IOException {
    this(name, raw, notes, settingNames, new ReadLimits());
  }

  private Source(
      String name,
      InputStream raw,
      Consumer<String> notes,
      Function<ReadSetting, String> settingNames,
      ReadLimits limits)
      throws IOException {
    PushbackInputStream stream = new PushbackInputStream(limits.watch(unpack(raw)), HEAD_SIZE);
    this.limits = limits;
    this.name = name;
    this.head = peek(stream);
    this.bytes = stream;
    this.notes = notes;
    this.settingNames = settingNames;
  }

  /** Returns a file of this archive, under the same limits. */
  public Source member(String path, InputStream raw, Consumer<String> memberNotes)
      throws IOException {
    return new Source(name + " " + Printable.excerpt(path), raw, memberNotes, settingNames, limits);
  }

  private static InputStream unpack(InputStream raw) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(raw, HEAD_SIZE);
    String head = peek(stream);
    if (BZIP2_MAGIC.matcher(head).lookingAt()) {
      return new DecodedStream(
          DecodedStream.call(
              () ->
                  new BZip2CompressorInputStream(
                      new BufferedInputStream(stream), /* decompressConcatenated= */ true)));
    }
    return head.startsWith(GZIP_MAGIC) ? new DecodedStream(gunzip(stream)) : stream;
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
  }

  public ReadLimits limits() {
    return limits;
  }

  public ReadingRule rule() {
    return new ReadingRule(this);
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
    if (isFirst(topic)) {
      note(text);
    }
  }

  /** Whether this topic comes up for the first time, and so is worth a note. */
  public boolean isFirst(String topic) {
    return topicsNoted.add(topic);
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
