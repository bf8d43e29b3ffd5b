package org.crossmul.engines.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most schemes here are 1×1×2: c11 = a11·b11 and c12 = a11·b12. */
class SchemeFilesTest {
  private static final String MOD_TWO = "1 1\n#\n1 1\n0 1\n#\n1 0\n1 1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a11b11c11\n(-a11(b12)(-c21))",
        "(3*(a11))*(b11)*(2c11)/6 +\n1/2*a11*(2*b12)*c12;",
        "A[1,1]*B[1,1]*C[1,1]\na1_1*b1_2*c2_1",
        "# U\n1 1\n# V\n1 0\n0 1\n# W\n1 0\n0 1",
        "1 1\n#\n1 0\n# the second row\n0 1 # of V\n#\n1 0\n0 1",
        "0.5 1/3\n#\n2 0\n0 3\n#\n1 0\n0 1",
        "x 1\n#\nxi 0\n0 1\n#\n1 0\n0 1",
        "2e2 1\n#\n1/2e2i 0\n0 e\n#\n1 0\n0 ei",
        "2e2 1\n#\n5e-3 0\n0 1\n#\n1 0\n0 1",
        "1 1 0\n#\n1 0 1\n0 1 0\n#\n1 0 1\n0 1 0",
        "1 1\n#\n1 0\n0 0\n0 1\n#\n1 0 0\n0 0 1\n# Substitution information\n\n#\n1 1\n#\n-1 1",
        """
        {"n": [1, 1, 2.0], "m": 2, "u": [["1/2"], [true],], "v": [[2.0, false], [0, 1]],
         "w": [[1, 0], [0, 1]], "note": {"any": ["thing"]}}
        """,
        """
        {"n": [1, 1, 2], "m": 2,
         "u": [[{"index": 0, "value": 1}], [{"index": 0, "value": 1}]],
         "v_fresh": [[{"index": 0, "value": 1}, {"index": 1, "value": 1}]],
         "v": [[{"index": 0, "value": 1}], [{"index": 2, "value": 1}]],
         "w_fresh": [[{"index": 1, "value": 1}, {"index": 0, "value": -1}]],
         "w": [[{"index": 0, "value": 1}], [{"index": 2, "value": 1}]]}
        """
      })
  void provesEachVariation(String text) throws IOException {
    ProvenScheme scheme = load("s", text);

    assertThat(scheme.size()).hasToString("1x1x2");
    assertThat(scheme.rank()).isEqualTo(2);
    assertThat(scheme.isBorder()).isFalse();
    assertThat(scheme.whyNotReal()).isEmpty();
  }

  static Stream<Arguments> malformedFiles() {
    String json = "{\"n\": [1, 1, 2], \"m\": 2,\n\"u\": [[1], [1]],\n";
    return Stream.of(
        arguments("", "line 1: the file has no coefficients"),
        arguments("Dear reader", "line 1: 'Dear' is not a coefficient"),
        arguments(
            "1 1\n#\n1 0\n0\n#\n1 0\n0 1", "line 4: this row has 1 coefficients, and needs 2"),
        arguments("1 1\n#\n1 0\n0 1\n", "line 4: the file ends after 2 of the 3 blocks"),
        arguments("1 1\n#\n1 0\n0 1\n#\n1 0", "line 6: A, B and C have 1, 2 and 1 entries"),
        arguments("1\n#\n1\n#\n1\n#\n1", "line 7: a fourth block starts"),
        arguments("1\n#\n1\n#\n1", "line 5: a 1x1x1 scheme"),
        arguments("2 1 R\n1 1 1\n0 0 0", "line 1: an SMS scheme is three files"),
        arguments("{\n\"n\": [99999999999, 2, 2]}", "line 2: a size must be from 1 to 1024"),
        arguments("{\"n\": [900, 900, 2]}", "line 1: a 900x900x2 scheme is too large"),
        arguments("{\"n\": 2,\n\"m\": 2000000000, \"u\": []}", "line 2: the rank \"m\" must be"),
        arguments(json + "\"v\": [[1, 0],\n[0]]}", "line 4: this row of \"v\" has 1 coefficients"),
        arguments(json + "\"v\": [[1, 0]]}", "line 3: \"v\" has 1 rows, and needs 2"),
        arguments(json + "\"v\": [[1, 0], [0", "line 3: the file ends before its closing brace"),
        arguments(json + "\"v\": [[1 0]]}", "line 3: not valid JSON"),
        arguments(json + "\"w\": []}", "line 1: this object has no \"v\""),
        arguments("{\"n\":" + "[".repeat(5000), "line 1: not valid JSON"),
        arguments("{{{{1,0},{0,1}}}}", "line 1: Mathematica and Maple files are not read"),
        arguments("a11*b11*c11\n(a11)*(b12", "line 2: expected ')'"),
        arguments("a11*b11*c11\na11*b12", "line 2: this product has no factor from C"),
        arguments("(a11+b11)*b11*c11", "line 1: a sum mixes entries of A and B"),
        arguments("a11*b11*c11\na11*b12*c33", "line 2: an index of c lies outside C"),
        arguments("a01*b11*c11", "line 1: an index must be from 1"),
        arguments("a[900,900]*b11*c11", "line 1: a 900x900x1 scheme is too large"),
        arguments("(".repeat(5000) + "a11", "line 1: brackets are nested"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("malformedFiles")
  void namesTheFileAndLineOfAFault(String text, String message) {
    assertThatThrownBy(() -> load("s", text))
        .isExactlyInstanceOf(EngineException.class)
        .hasMessageStartingWith(folder.resolve("s") + ", " + message);
  }

  static Stream<Arguments> malformedCompanions() {
    return Stream.of(
        arguments("2 2 R\n1 1 1\n2 2 1\n", "line 3: the file ends without the line '0 0 0'"),
        arguments("2 2 R\n1 3 1\n0 0 0", "line 2: the column must be from 1 to 2"),
        arguments("2 2 R\n1 1\n0 0 0", "line 2: expected 'row column value'"),
        arguments("2 2 R\n1 1 1\n1 1 1\n0 0 0", "line 3: row 1, column 1 is given a second time"),
        arguments("2 3 R\n0 0 0", "line 1: the _L file has 2 products"),
        arguments("2 2 R\n0 0 0\n1 1 1", "line 3: this line follows the closing"),
        arguments("2000000000 2 R\n0 0 0", "line 1: the number of rows must be from 1 to 65536"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("malformedCompanions")
  void namesTheCompanionThatHasAFault(String post, String message) {
    assertThatThrownBy(() -> loadSms("1 1 1\n2 1 1", "1 1 1\n2 2 1", post))
        .hasMessageStartingWith(folder.resolve("s_P.sms") + ", " + message);
  }

  @Test
  void namesAMissingCompanion() {
    assertThatThrownBy(() -> load("s_L.sms", "2 1 R\n0 0 0"))
        .hasMessageContaining("line 1: its companion " + folder.resolve("s_R.sms") + " is missing");
  }

  @Test
  void refusesWhatIsNotATextFile() {
    assertThatThrownBy(() -> ProvenScheme.load(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> ProvenScheme.load(folder.resolve("x")))
        .hasMessageEndingWith("no such file");
    assertThatThrownBy(() -> load("s", "PK\3\4\0\0")).hasMessageContaining("not a text file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"X", "1013"})
  void provesASchemeWithASquareRoot(String root) throws IOException {
    String third = root.equals("X") ? "1/3X" : "1013/3";
    ProvenScheme scheme =
        loadSms(
            "# " + root + " is a placeholder for sqrt(3)\n1 1 " + root + "\n2 1 1",
            "1 1 " + third + "\n2 2 1",
            "2 2 R\n1 1 1\n2 2 1\n0 0 0");

    assertThat(scheme.kindOfCoefficients()).isEqualTo("rationals with sqrt(3)");
    assertThat(scheme.isExactInDoubles()).isFalse();
    assertThat(scheme.weights(0, Side.A, 0)[0]).isCloseTo(Math.sqrt(3), within(1e-15));
  }

  @Test
  void aSchemeOfZerosAndOnesMayHoldModuloTwo() throws IOException {
    assertThat(load("s", MOD_TWO).whyNotReal().orElseThrow()).contains("only modulo 2");
  }

  @Test
  void aSchemeWithSignsHoldsModuloTwoOnlyIfItSaysSo() throws IOException {
    String signed = "1 -1\n#\n1 0\n0 1\n#\n1 0\n0 1";

    assertThat(load("s_mod2", signed).whyNotReal()).isPresent();
    assertThatThrownBy(() -> load("s", signed))
        .isInstanceOf(DefectiveEngineException.class)
        .hasMessageEndingWith("in C12, the term A11*B12 has the coefficient -1, and should have 1");
  }

  @Test
  void theMarkForModuloTwoHidesNoOtherFault() {
    String json =
        "{\"n\":[1,1,2],\"m\":2,\"z2\":true,\"u\":[[1],[1]],\"v\":[[1,0],[0,1]],\"w\":[[1,1],[0,1]]}";

    assertThatThrownBy(() -> load("s", json))
        .isInstanceOf(DefectiveEngineException.class)
        .hasMessageContaining("1 equation fails");
  }

  @Test
  void aBorderSchemeMayKeepOnlyPositivePowers() throws IOException {
    ProvenScheme scheme = load("s", "1 1\n#\n1 0\n3x2 1\n#\n1 0\n0 1");

    assertThat(scheme.errorDegree()).isEqualTo(2);
    assertThat(scheme.truncation(0.5)).isEqualTo(0.75);
    assertThatThrownBy(() -> load("s", "1 1\n#\n1 0\nxi 1\n#\n1 0\n0 1"))
        .hasMessageEndingWith("A11*B12 has the coefficient 1*x^-1, and should have 0");
  }

  private ProvenScheme loadSms(String left, String right, String post) throws IOException {
    Files.writeString(folder.resolve("s_R.sms"), "2 2 R\n" + right + "\n0 0 0");
    Files.writeString(folder.resolve("s_P.sms"), post);
    return load("s_L.sms", "2 1 R\n" + left + "\n0 0 0");
  }

  private ProvenScheme load(String name, String text) throws IOException {
    return ProvenScheme.load(Files.writeString(folder.resolve(name), text));
  }
}
