package org.crossmul.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;
import static org.crossmul.io.Reading.gzip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.crossmul.io.internal.npy.NpyHeader;
import org.junit.jupiter.api.Test;

class ArchiveTest {
  private static final String MATRIX = "%%MatrixMarket matrix array real general\n1 2\n5\n7\n";
  private static final String OTHER = "%%MatrixMarket matrix array complex general\n1 1\n1 1\n";
  private static final String ARRAY =
      new String(NpyHeader.encode("|u1", 1, 2), ISO_8859_1) + "\5\7";

  /** An archive of these names and contents, in turn. */
  private static byte[] tar(String... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
      out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (int i = 0; i < files.length; i += 2) {
        TarArchiveEntry entry = new TarArchiveEntry(files[i]);
        entry.setSize(files[i + 1].length());
        out.putArchiveEntry(entry);
        out.write(files[i + 1].getBytes(ISO_8859_1));
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int i = 0; i < files.length; i += 2) {
        out.putNextEntry(new ZipEntry(files[i]));
        out.write(files[i + 1].getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void readsTheMainMatrixOfASuiteSparseDownloadWhereverItIs() throws IOException {
    Reading reading =
        Reading.of(
            gzip(tar("w/", "", "w/w_b.mtx", OTHER, "w/w.mtx", MATRIX, "w/w_coord.mtx", OTHER)));

    assertThat(reading.doubles()).isDeepEqualTo(cells("5 7"));
    assertThat(reading.notes())
        .contains("skipped 'w/w_b.mtx', 'w/w_coord.mtx', and read 'w/w.mtx'");
  }

  @Test
  void readsTheOnlyMatrixOfAnyArchive() throws IOException {
    String longName = "x".repeat(200) + ".csv";

    assertThat(Reading.of(zip("arr_0.npy", ARRAY)).doubles()).isDeepEqualTo(cells("5 7"));
    assertThat(
            Reading.of(zip("README.txt", "Hello", "a.mtx", MATRIX, "__MACOSX/._a.mtx", "x"))
                .doubles())
        .isDeepEqualTo(cells("5 7"));
    assertThat(Reading.of(tar(longName, "5,7")).doubles()).isDeepEqualTo(cells("5 7"));
  }

  @Test
  void readsAKonectDownload() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (BZip2CompressorOutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
      out.write(tar("k/meta.k", "name: k", "k/out.k", "% sym unweighted\n1 2\n"));
    }

    assertThat(Reading.of(bytes.toByteArray()).doubles()).isDeepEqualTo(cells("0 1; 1 0"));
  }

  @Test
  void namesWhatItCannotChooseFrom() throws IOException {
    assertThatThrownBy(Reading.of(zip("a.npy", ARRAY, "b.npy", ARRAY))::doubles)
        .hasMessageContaining("several matrices, 'a.npy', 'b.npy'");
    assertThatThrownBy(Reading.of(tar("a/a.mtx", MATRIX, "b/b.mtx", MATRIX))::doubles)
        .hasMessageContaining("'a/a.mtx', 'b/b.mtx'");
    assertThatThrownBy(
            Reading.of(zip("format.npy", "csr", "shape.npy", ARRAY, "data.npy", ARRAY))::doubles)
        .hasMessageContaining("scipy.io.mmwrite");
    assertThatThrownBy(Reading.of(zip("xl/workbook.xml", "<x/>"))::doubles)
        .hasMessageContaining("save one sheet as CSV");
  }

  @Test
  void namesTheFileAndLineOfAFaultInside() throws IOException {
    assertThatThrownBy(Reading.of(tar("w/w_b.mtx", MATRIX, "w/w.mtx", OTHER))::doubles)
        .hasMessageContaining("'w/w.mtx':1: the matrix is complex");
  }

  @Test
  void refusesAnArchiveThatIsCutShort() throws IOException {
    byte[] whole = gzip(tar("w/w.mtx", MATRIX));

    assertThatThrownBy(Reading.of(Arrays.copyOf(whole, whole.length - 4))::doubles)
        .hasMessageContaining("damaged or cut short");
    assertThatThrownBy(Reading.of(Arrays.copyOf(tar("a.csv", "5,7\n1,2\n"), 516))::doubles)
        .hasMessageContaining("damaged or cut short");
  }

  @Test
  void refusesMoreFilesThanTheLimit() throws IOException {
    byte[] header = Arrays.copyOf(tar("empty", ""), 512);

    assertThatThrownBy(Reading.endless(header, new String(header, ISO_8859_1))::doubles)
        .hasMessageContaining("limit of 10000 files");
  }
}
