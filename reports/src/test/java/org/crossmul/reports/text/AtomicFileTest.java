package org.crossmul.reports.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
  private static final List<Duration> TWO_PAUSES = List.of(Duration.ZERO, Duration.ZERO);

  private int attempts;

  private AtomicFile.Rename refused(int times) {
    return () -> {
      if (++attempts <= times) {
        throw new AccessDeniedException("draft", "results.json", null);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aRefusedRenameIsTriedUntilItSucceeds(int refusals) throws IOException {
    AtomicFile.retry(refused(refusals), TWO_PAUSES);

    assertThat(attempts).isEqualTo(refusals + 1);
  }

  @Test
  void aLastingRefusalIsThrown() {
    assertThatThrownBy(() -> AtomicFile.retry(refused(3), TWO_PAUSES))
        .isInstanceOf(AccessDeniedException.class);
  }
}
