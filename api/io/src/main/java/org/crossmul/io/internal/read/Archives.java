package org.crossmul.io.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.crossmul.io.InputFormat;
import org.crossmul.io.MatrixFileException;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.DecodedStream;
import org.crossmul.io.internal.FileName;
import org.crossmul.io.internal.Printable;
import org.crossmul.io.internal.ReadLimits;
import org.crossmul.io.internal.Source;
import org.jspecify.annotations.Nullable;

/**
 * Reads the matrix in a tar or zip archive, which a .npz file is too: the main matrix of a
 * SuiteSparse download, or else the only one. It takes one pass, as the archive may be a pipe.
 */
final class Archives<T> {
  private static final String ZIP_MAGIC = "PK\3\4";
  private static final int TAR_MAGIC_OFFSET = 257;

  /** SuiteSparse keeps name/name.mtx beside name/name_b.mtx and the like. */
  private static final Pattern MAIN = Pattern.compile("(?:.*/)?([^/]++)/\\1\\.mtx");

  /** Notes for people, and the hidden files that macOS adds. */
  private static final Pattern NO_MATRIX = Pattern.compile("(?i)\\.|readme|licen[cs]e");

  private final Source source;
  private final ParserChoice<T> parsers;
  private final List<String> files = new ArrayList<>();
  private final List<String> matrices = new ArrayList<>();
  private final List<String> mains = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** What came of the likeliest file so far. A later file can make it irrelevant. */
  private @Nullable Supplier<T> outcome;

  private Archives(Source source, ParserChoice<T> parsers) {
    this.source = source;
    this.parsers = parsers;
  }

  static boolean recognizes(Source source) {
    String head = source.head();
    return head.startsWith(ZIP_MAGIC)
        || (head.startsWith("ustar", TAR_MAGIC_OFFSET) && head.indexOf(0) >= 0);
  }

  static <T> T parse(Source source, ParserChoice<T> parsers, Consumer<String> notes)
      throws IOException {
    Archives<T> archive = new Archives<>(source, parsers);
    InputStream bytes = CloseShieldInputStream.wrap(source.bytes());
    if (source.head().startsWith(ZIP_MAGIC)) {
      try (ZipInputStream zip = new ZipInputStream(bytes, ISO_8859_1)) {
        archive.visit(zip, () -> Optional.ofNullable(zip.getNextEntry()).map(ZipEntry::getName));
      }
    } else {
      try (TarArchiveInputStream tar = new TarArchiveInputStream(bytes)) {
        archive.visit(
            tar, () -> Optional.ofNullable(tar.getNextEntry()).map(TarArchiveEntry::getName));
      }
    }
    // The checksum of a compressed archive is at its very end.
    bytes.transferTo(OutputStream.nullOutputStream());
    return archive.finish(notes);
  }

  private void visit(InputStream archive, IOSupplier<Optional<String>> next) throws IOException {
    InputStream bytes = source.limits().watch(new DecodedStream(archive));
    int count = 0;
    for (Optional<String> path = DecodedStream.call(next);
        path.isPresent();
        path = DecodedStream.call(next)) {
      if (++count > ReadLimits.MOST_MEMBERS || path.get().length() > ReadLimits.LONGEST_NAME) {
        throw source.error(
            "the archive is over the limit of %s files, or of %s characters in a name; unpack the matrix"
                .formatted(ReadLimits.MOST_MEMBERS, ReadLimits.LONGEST_NAME));
      }
      if (!path.get().endsWith("/")) {
        visit(path.get(), bytes);
      }
      bytes.transferTo(OutputStream.nullOutputStream());
    }
  }

  private void visit(String path, InputStream bytes) throws IOException {
    String name = path.substring(path.lastIndexOf('/') + 1);
    files.add(path);
    // KONECT calls its edge lists out.NAME.
    boolean known =
        InputFormat.named(FileName.of(name).format()).isPresent() || name.startsWith("out.");
    if (!known || NO_MATRIX.matcher(name).lookingAt()) {
      return;
    }
    matrices.add(path);
    boolean main = MAIN.matcher(path).matches();
    if (main) {
      mains.add(path);
    }
    if ((main ? mains : matrices).size() == 1) {
      outcome = null;
      notes.clear();
      try (Source member = source.member(path, CloseShieldInputStream.wrap(bytes), notes::add)) {
        outcome = attempt(member, FileName.of(name));
      }
    }
  }

  private Supplier<T> attempt(Source member, FileName name) throws IOException {
    try {
      T matrix = parsers.parse(member, name);
      return () -> matrix;
    } catch (BadValueException | MatrixFileException e) {
      return () -> {
        throw e instanceof BadValueException bad ? member.error(bad.reason()) : e;
      };
    }
  }

  private T finish(Consumer<String> receiver) {
    if (outcome == null) {
      throw source.error(
          "the archive holds no matrix file%s; from a workbook (.xlsx, .ods), save one sheet as CSV"
              .formatted(files.isEmpty() ? "" : ", only " + Printable.list(files)));
    }
    if (files.containsAll(List.of("format.npy", "shape.npy", "data.npy"))) {
      throw source.error(
          "it holds a SciPy sparse matrix, as %s; save it with scipy.io.mmwrite"
              .formatted(Printable.list(files)));
    }
    List<String> candidates = mains.isEmpty() ? matrices : mains;
    if (candidates.size() > 1) {
      throw source.error(
          "it holds several matrices, %s; unpack it, and name one of them"
              .formatted(Printable.list(candidates)));
    }
    files.remove(candidates.get(0));
    if (!files.isEmpty()) {
      source
          .rule()
          .skip(Printable.list(files) + ", and read " + Printable.excerpt(candidates.get(0)));
    }
    notes.forEach(receiver);
    return outcome.get();
  }
}
