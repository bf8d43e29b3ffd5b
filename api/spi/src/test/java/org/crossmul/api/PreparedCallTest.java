package org.crossmul.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PreparedCallTest {
  @Test
  void aCallOfWorkGivesItsLastResult() {
    PreparedCall<Integer> call = PreparedCall.of(new AtomicInteger()::incrementAndGet);
    assertThatThrownBy(call::result).hasMessage("the call has not run");

    call.run();
    call.run();

    assertThat(call.result()).isEqualTo(2);
  }

  @Test
  void aMappedCallConvertsOutsideItsRunAndClosesTheOriginal() {
    List<String> steps = new ArrayList<>();
    PreparedCall<String> original =
        PreparedCall.of(() -> steps.add("run"), () -> "convert", () -> steps.add("close"));

    try (PreparedCall<Boolean> mapped = original.map(steps::add)) {
      mapped.run();
      assertThat(steps).containsExactly("run");
      assertThat(mapped.result()).isTrue();
    }
    assertThat(steps).containsExactly("run", "convert", "close");
  }
}
