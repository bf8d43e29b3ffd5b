package org.crossmul.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.write.OutputFormat;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.exact.RationalMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyTest {
  private static byte[] npy(int version, String descr, String fortran, String shape, String hex) {
    String header =
        "{'descr': " + descr + ", 'fortran_order': " + fortran + ", 'shape': " + shape + ", }\n";
    ByteBuffer file = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\u0093NUMPY".getBytes(ISO_8859_1)).put((byte) version).put((byte) 0);
    if (version == 1) {
      file.putShort((short) header.length());
    } else {
      file.putInt(header.length());
    }
    file.put(header.getBytes(ISO_8859_1)).put(HexFormat.of().parseHex(hex.replace(" ", "")));
    return Arrays.copyOf(file.array(), file.position());
  }

  private static Reading array(String descr, String shape, String hex) {
    return Reading.of(npy(1, descr, "False", shape, hex));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          <f8, 000000000000f83f 00000000000000c0, 1.5; -2
          >f8, 3ff8000000000000 c000000000000000, 1.5; -2
          <f4, 0000c03f 000000c0,                 1.5; -2
          >f2, be00 0001,                         -1.5; 1/16777216
          |i1, ff 7f,                             -1; 127
          |u1, ff 7f,                             255; 127
          >i2, fffe 0100,                         -2; 256
          <u2, feff 0001,                         65534; 256
          <i4, feffffff 00000100,                 -2; 65536
          >u4, fffffffe 00010000,                 4294967294; 65536
          >i8, 8000000000000000 0020000000000001, -9223372036854775808; 9007199254740993
          <u8, ffffffffffffffff 0100000000000000, 18446744073709551615; 1
          |b1, 01 00,                             1; 0
          """)
  void readsEveryTypeWithOneDimensionAsAColumn(String type, String hex, String expected) {
    Reading reading = array("'" + type + "'", "(2,)", hex);

    assertThat(reading.doubles()).isDeepEqualTo(cells(expected));
    assertThat(reading.rationals()).isEqualTo(RationalMatrix.parse(expected));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void readsBothOrdersInEveryVersion(int version) {
    assertThat(Reading.of(npy(version, "'|u1'", "False", "(2, 3)", "010203040506")).doubles())
        .isDeepEqualTo(cells("1 2 3; 4 5 6"));
    assertThat(Reading.of(npy(version, "'|u1'", "True", "(2L, 3L)", "010203040506")).doubles())
        .isDeepEqualTo(cells("1 3 5; 2 4 6"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          '|O';           (1,);                    never unpickled
          '<c16';         (1,);                    complex
          [('a', '<f8')]; (1,);                    holds records
          '<U3';          (1,);                    '<U3' is not supported
          '|u1';          (1, 1, 1);               3 dimensions
          '|u1';          (2, 2);                  ends after 1 of the 4 values
          '<f8';          (1,);                    ends after 0 of the 1 values
          '<f8';          (3000000, 3000000);      needs 131.0 TiB
          '<f8';          (99999999999999999999,); implausible
          '<f8';          (-1,);                   no valid 'shape'
          """)
  void refusesByName(String descr, String shape, String message) {
    assertThatThrownBy(array(descr, shape, "01")::doubles)
        .isInstanceOf(MatrixFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysThatASecondArrayIsLeftUnread() {
    Reading reading = array("'|u1'", "()", "07 93");

    assertThat(reading.doubles()).isDeepEqualTo(cells("7"));
    assertThat(reading.notes()).contains("only the first array");
  }

  @Test
  void writesTheBytesThatNumPyWrites() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OutputFormat.NPY.write(OutputMatrix.of(Matrix.of(cells("1.5 -2"))), out);

    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (1, 2), }" + " ".repeat(58);
    assertThat(out.toString(ISO_8859_1))
        .isEqualTo("\u0093NUMPY\1\0v\0" + header + "\n\0\0\0\0\0\0\u00f8?\0\0\0\0\0\0\0\u00c0");
  }
}
