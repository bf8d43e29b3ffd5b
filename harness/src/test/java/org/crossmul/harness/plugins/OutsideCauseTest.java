package org.crossmul.harness.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OutsideCauseTest {
  private static Optional<String> of(Throwable cause) {
    return new PluginLoader().outsideCause(new IllegalStateException("wrapped", cause));
  }

  @Test
  void aFullDiskAndANativeLibraryAreNoFaultOfTheEngine() {
    assertThat(of(new IOException("No space left on device")).orElseThrow()).contains("is full");
    assertThat(of(new IOException("Disk quota exceeded")).orElseThrow()).contains("is full");
    assertThat(of(new UnsatisfiedLinkError("no blas in java.library.path")).orElseThrow())
        .contains("does not load (no blas in java.library.path)");
  }

  @Test
  void otherExceptionsAreItsOwn() {
    assertThat(of(new IOException("Too many open files"))).isEmpty();
    assertThat(of(new ArrayIndexOutOfBoundsException(3))).isEmpty();
  }
}
