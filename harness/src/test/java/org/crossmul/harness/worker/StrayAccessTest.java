package org.crossmul.harness.worker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrayAccessTest {
  private static final String MAP =
      "1000 2000 before the start of A\n3000 4000 past the end of A\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SEGV_ACCERR | 3000 | ERR=0x0000000000000004 | it read past the end of A
          SEGV_ACCERR | 1ff8 | ERR=0x0000000000000006 | it wrote before the start of A
          SEGV_ACCERR | 3000 | R0=0x0000000000000006  | it read or wrote past the end of A
          SI_KERNEL   | 0000 | ERR=0x0000000000000000 | it probably made an aligned load
          """)
  void theAddressAndTheErrorCodeNameTheAccess(
      String code, String address, String registers, String words) {
    assertThat(StrayAccess.describe(log(code, address, registers), MAP).orElseThrow())
        .startsWith(words);
  }

  @Test
  void nothingIsClaimedAwayFromAGuardOrWithoutGuards() {
    assertThat(StrayAccess.describe(log("SEGV_MAPERR", "2000", ""), MAP)).isEmpty();
    assertThat(StrayAccess.describe(log("SI_KERNEL", "0000", ""), "")).isEmpty();
  }

  private static String log(String code, String address, String registers) {
    return "siginfo: si_signo: 11 (SIGSEGV), si_code: 2 (%s), si_addr: 0x000000000000%s%n%s"
        .formatted(code, address, registers);
  }
}
