package org.crossmul.reductions.packing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PackingTest {
  @Test
  void takesAsManyFieldsAsTheLimitAllows() {
    assertThat(Packing.densest(10, 255, height -> 0x010101)).isEqualTo(new Packing(3, 8));
    assertThat(Packing.densest(10, 255, height -> 0x010100)).isEqualTo(new Packing(2, 8));
    assertThat(Packing.densest(10, 256, height -> 512)).isEqualTo(Packing.NONE);
  }

  @Test
  void staysWithinTheMantissaWhateverLimitIsDeclared() {
    assertThat(Packing.densest(100, 255, height -> Long.MAX_VALUE).fields()).isEqualTo(6);
  }
}
