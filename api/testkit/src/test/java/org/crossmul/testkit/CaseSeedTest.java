package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CaseSeedTest {
  @Test
  void theLimitInTheRefusalIsASeedThatIsTaken() {
    String limit = "9".repeat(18);

    assertThatThrownBy(() -> TestCase.parse("1x1x1,seed=" + Long.MAX_VALUE))
        .hasMessageEndingWith("from 0 to " + limit);
    assertThat(TestCase.parse("1x1x1,seed=" + limit).text()).endsWith(limit);
  }
}
