package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddSpecsTest {
  @Test
  void emptyBracketsAreNoValue() {
    assertThatThrownBy(() -> EngineSpec.parse("t:y=[]"))
        .isInstanceOf(EngineException.class)
        .hasMessage("t: 'y=[]' is not an option; write key=value");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[old]/s[2]", "[a]]", "a][,]", "[a]b]"})
  void bracketsThatDoNotEncloseAValueArePartOfIt(String value) {
    EngineSpec spec = EngineSpec.parse("scheme:file=" + value);

    assertThat(spec.values("file")).containsExactly(value);
    assertThat(EngineSpec.parse(spec.toString())).isEqualTo(spec);
  }
}
