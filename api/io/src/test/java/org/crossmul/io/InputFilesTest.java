package org.crossmul.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;
import static org.crossmul.io.Reading.gzip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.crossmul.io.internal.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMarkInsideGzipToo(String encoding) {
    byte[] bytes = "\ufeff1\t\u22122\r\n".getBytes(Charset.forName(encoding));

    assertThat(Reading.of(bytes).doubles()).isDeepEqualTo(cells("1 -2"));
    assertThat(Reading.of(gzip(bytes)).doubles()).isDeepEqualTo(cells("1 -2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void recognizesUtf16WithoutAMark(String encoding) {
    assertThat(Reading.of("1 2\n".getBytes(Charset.forName(encoding))).doubles())
        .isDeepEqualTo(cells("1 2"));
  }

  @Test
  void readsOtherBytesAsWindows1252AndSaysSo() {
    Reading reading = Reading.of("a\r\ncaf\u00e9 \u0080\r\n".getBytes(ISO_8859_1));

    assertThat(reading.text()).isEqualTo("a\ncafé €");
    assertThat(reading.notes()).contains("line 2 is not UTF-8");
  }

  @Test
  void countsALineEndThatStraddlesTwoBuffersOnce() {
    String first = "x".repeat(Source.BUFFER_SIZE - 1);

    assertThat(Reading.of(first + "\r\ny").text()).isEqualTo(first + "\ny");
  }

  @Test
  void readsEveryMemberOfAGzipFile() {
    byte[] first = gzip("1 2\n".getBytes(UTF_8));
    byte[] second = gzip("3 4\n".getBytes(UTF_8));
    ByteBuffer both = ByteBuffer.allocate(first.length + second.length).put(first).put(second);

    assertThat(Reading.of(both.array()).doubles()).isDeepEqualTo(cells("1 2; 3 4"));
  }

  @Test
  void refusesGzipDataThatIsCutShort() {
    byte[] whole = gzip("1 2\n3 4\n".repeat(1000).getBytes(UTF_8));

    assertThatThrownBy(Reading.of(Arrays.copyOf(whole, whole.length - 4))::doubles)
        .hasMessageContaining("damaged or cut short");
  }

  @Test
  void namesFormatsThatItDoesNotRead() {
    assertThatThrownBy(Reading.of("PK\3\4...")::doubles).hasMessageContaining(".xlsx");
    assertThatThrownBy(Reading.of(new byte[] {1, 2, 3, 4, 5})::doubles)
        .hasMessageContaining("neither text nor");
  }

  @Test
  void goesByTheExtensionInAnyCaseAndUnderGz() throws IOException {
    Path file = Files.write(folder.resolve("g.EDGES.gz"), gzip("1 2\n".getBytes(UTF_8)));

    assertThat(MatrixFiles.read(file).toArray()).isDeepEqualTo(cells("0 1; 0 0"));
  }

  @Test
  void namesAMissingFileAndAFolder() {
    Path missing = folder.resolve("missing.csv");

    assertThatThrownBy(() -> MatrixFiles.read(missing))
        .isInstanceOf(MatrixFileException.class)
        .hasMessage(missing + ": no such file or folder");
    assertThatThrownBy(() -> MatrixFiles.read(folder)).hasMessageContaining("folder");
  }
}
