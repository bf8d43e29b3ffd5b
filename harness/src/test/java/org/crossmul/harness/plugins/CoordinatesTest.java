package org.crossmul.harness.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crossmul.harness.console.UsageException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      //DEPS a.b:c-d:1.0                | a.b:c-d 1.0  jar
      //DEPS a:b:1 c:d:2,e:f:3; g:h:4   | a:b 1  jar/c:d 2  jar/e:f 3  jar/g:h 4  jar
      //DEPS a:b:1:linux-x86_64 // why  | a:b 1 linux-x86_64 jar
      //DEPS a:b:[1.0,2),c:d:1.2+       | a:b [1.0,2)  jar/c:d [1.2,)  jar
      //DEPS a:bom:1@pom a:b            | a:bom 1  pom/a:b   jar
      """)
  void aLineIsReadAsJBangReadsIt(String line, String expected) {
    assertThat(Coordinates.onLine(line, "A.java:1"))
        .map(c -> String.join(" ", c.name(), c.version(), c.classifier(), c.type()))
        .containsExactly(expected.split("/"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"// DEPS a:b:1", "//DEPSa:b:1", "int x; //DEPS a:b:1", "//DEPS // none"})
  void otherCommentsAskForNothing(String line) {
    assertThat(Coordinates.onLine(line, "A.java:1")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jama",
        "a::1",
        "a:b:1:c:d",
        "a:b:../1",
        "a:b:$(id)",
        "-Xplugin:x:1",
        "@options",
        "a:b:1@exe"
      })
  void anythingElseIsRefusedWithItsPlace(String word) {
    assertThatThrownBy(() -> Coordinates.onLine("//DEPS " + word, "A.java:3"))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("A.java:3: '" + word + "'", "group:artifact:version");
  }
}
