package org.crossmul.engines.scheme;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Short files that would take minutes, or all the memory. */
class SchemeLimitsTest {
  @TempDir Path folder;

  static Stream<Arguments> growingSchemes() {
    return Stream.of(
        arguments("a11*b12*c21" + "*7e99/3".repeat(2000), "a coefficient grows beyond 4096 bits"),
        arguments(chain(2, 500, "\"1e99\""), "a coefficient grows beyond 4096 bits"),
        arguments(chain(2, 500, "\"1+x16\""), "a power of x grows beyond 128"),
        arguments(chain(1024, 5000, "1"), "its shared sums expand to over 4 million terms"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("growingSchemes")
  void whatGrowsWithoutEndIsRefused(String text, String cause) {
    assertThatThrownBy(() -> load(text))
        .isExactlyInstanceOf(EngineException.class)
        .hasMessage(folder.resolve("s") + ": too large to prove; " + cause);
  }

  @Test
  @Tag("slow")
  void theFailuresOfOneDenseProductAreNotAllCounted() {
    assertThatThrownBy(() -> load(allOf('a') + allOf('b') + allOf('c')))
        .isInstanceOf(DefectiveEngineException.class)
        .hasMessageContaining("this 24x24x24 scheme is invalid: at least 100");
  }

  @Test
  @Tag("slow")
  void aSparseSchemeOfTheLargestSizeHasItsFailuresCounted() {
    assertThatThrownBy(() -> load("-a[32,32]*b[32,32]*c11"))
        .hasMessageContaining("this 32x32x32 scheme is invalid: 32769 equations fail");
  }

  /** A scheme in which each shared sum is a multiple of the one before, plus an entry. */
  private static String chain(int entries, int length, String factor) {
    String sum = "[{'index':%d,'value':%s},{'index':%d,'value':1}]";
    String sums =
        IntStream.range(0, length)
            .mapToObj(i -> sum.formatted(entries + i - 1, factor, i % entries))
            .collect(joining(","));
    return "{'n':[1,%d,1],'m':1,'u_fresh':[%s],'u':[[{'index':0,'value':1}]]}"
        .formatted(entries, sums)
        .replace('\'', '"');
  }

  private static String allOf(char matrix) {
    return IntStream.range(0, 24 * 24)
        .mapToObj(i -> matrix + "[" + (i / 24 + 1) + "," + (i % 24 + 1) + "]")
        .collect(joining("+", "(", ")"));
  }

  private ProvenScheme load(String text) throws IOException {
    return ProvenScheme.load(Files.writeString(folder.resolve("s"), text));
  }
}
