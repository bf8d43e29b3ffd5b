package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineSpecTest {
  @Test
  void aPieceThatStartsWithAKeyContinuesTheEngineBeforeIt() {
    assertThat(EngineSpec.parseList("vector,strassen:cutoff=64,leaf=tiled, naive"))
        .map(EngineSpec::toString)
        .containsExactly("vector", "strassen:cutoff=64,leaf=tiled", "naive");
  }

  @Test
  void aValueMayHoldColonsAndInBracketsCommas() {
    EngineSpec spec = EngineSpec.parse("s:file=C:\\a.json,file=b=c,leaf=[t:x=1,y=[2,3]]");
    assertThat(spec.values("file")).containsExactly("C:\\a.json", "b=c");
    assertThat(spec.values("leaf")).containsExactly("t:x=1,y=[2,3]");
    assertThat(EngineSpec.parse(spec.toString())).isEqualTo(spec);
  }

  @Test
  void replacingDropsEveryEarlierValue() {
    assertThat(EngineSpec.parse("s:a=1,b=2,a=3").replacing("a", "4")).hasToString("s:b=2,a=4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a,,b", "cutoff=3", "a:", "a:b", "a:b=", ":b=1", "a:b=[c", "a,b"})
  void malformedSpecsAreRefused(String text) {
    assertThatExceptionOfType(EngineException.class).isThrownBy(() -> EngineSpec.parse(text));
  }
}
