package org.crossmul.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.NullInputStream;
import org.crossmul.io.internal.BadValueException;
import org.crossmul.io.internal.ReadLimits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that never ends stands for one that is huge when it is unpacked. */
class ReadLimitsTest {
  private static final String BANNER = "%%MatrixMarket matrix coordinate real general\n";

  private static Reading endless(String start, String rest) {
    return Reading.endless(
        start.replace('¶', '\n').replace("BANNER", BANNER).getBytes(UTF_8),
        rest.replace('¶', '\n'));
  }

  @Test
  void refusesEndlessEmptyLines() {
    assertThatThrownBy(endless("BANNER2 2 1¶", "¶")::doubles)
        .hasMessageContaining("limit of 5000000 lines");
  }

  @Test
  void refusesTooManyRepeatsAtTheSizeLine() {
    assertThatThrownBy(endless("BANNER2 2 1400000000¶", "1 1 1¶")::doubles)
        .hasMessageContaining(":2: it is over the limit");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BANNER1000 1000 20000000¶   | 1 1 1¶ | limit of 5000000 lines
      1 2¶                        | %¶     | limit of 5000000 lines
      1                           | 1      | characters
      """)
  void refusesWhatAddsNoEntry(String start, String rest, String message) {
    assertThatThrownBy(endless(start, rest)::doubles)
        .isInstanceOf(MatrixFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void raisesTheLimitsWithEachEntry() throws IOException {
    ReadLimits limits = new ReadLimits();
    limits.countEntry();
    InputStream padding = limits.watch(new NullInputStream(Long.MAX_VALUE));

    limits.requireLines(5_000_016);
    assertThatThrownBy(() -> limits.requireLines(5_000_017)).isInstanceOf(BadValueException.class);
    IOUtils.skipFully(padding, (1L << 30) + 1024);
    assertThatThrownBy(padding::read).hasMessageContaining("limit of 1 GiB");
  }

  @Test
  void refusesMoreRowsThanTheLimit() {
    ReadLimits.requireRows(10_000_000);
    assertThatThrownBy(() -> ReadLimits.requireRows(10_000_001)).hasMessageContaining(".npy");
  }

  @Test
  void refusesExactNumbersThatAreTooLongButRoundsThem() {
    String digits = "1".repeat(500_000);

    assertThatThrownBy(Reading.of(digits)::rationals)
        .hasMessageContaining("limit of 100000 characters");
    assertThatThrownBy(Reading.of(digits + "/7")::doubles)
        .hasMessageContaining("limit of 100000 characters");
    assertThatThrownBy(endless("", "1e99999¶")::rationals).hasMessageContaining("limit on length");
    assertThat(Reading.of("0." + digits).doubles()[0]).containsExactly(1.0 / 9);
  }

  @Tag("slow")
  @Test
  void refusesAGraphOfEverMoreVerticesAndALongName() {
    String pairs =
        IntStream.range(0, 130_000).mapToObj(i -> i + " -" + i).collect(Collectors.joining("\n"));

    assertThatThrownBy(Reading.of(pairs).as(InputFormat.EDGES)::weights)
        .hasMessageContaining("the graph so far");
    assertThatThrownBy(Reading.of("a " + "b".repeat(10_001)).as(InputFormat.EDGES)::weights)
        .hasMessageContaining("limit of 10000 characters");
  }
}
