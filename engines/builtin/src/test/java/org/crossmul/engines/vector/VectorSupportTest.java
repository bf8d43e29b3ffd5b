package org.crossmul.engines.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorSupportTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  /** Prints whether the engine and the probe work in this JVM. */
  public static void main(String[] args) {
    try (VectorEngine engine = new VectorEngine()) {
      System.out.println(engine.unavailableReason().orElse("available") + " " + engine.details());
      System.out.println("peak " + new PeakProbe().getAsDouble());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-Xshare:auto, --add-modules jdk.incubator.vector",
    MODULE + " -Xint, C2",
    MODULE + " -XX:TieredStopAtLevel=1, C2",
    MODULE + " -XX:-UseFMA, FMA",
    MODULE + " -XX:MaxVectorSize=8, no vector instructions"
  })
  void anUnsuitableJvmSaysWhy(String flags, String reason) throws IOException {
    assertThat(NewJvm.output(getClass(), flags.split(" "))).contains(reason, "peak NaN");
  }

  @Test
  void aJvmWithoutHotSpotFlagsIsJudgedByItsName() {
    assertThat(
            VectorSupport.unavailableReason(256, flag -> named("OpenJDK 64-Bit Server VM", flag)))
        .isEmpty();
    assertThat(VectorSupport.unavailableReason(256, flag -> named("Eclipse OpenJ9 VM", flag)))
        .hasValueSatisfying(reason -> assertThat(reason).contains("no C2"));
  }

  private static String named(String name, String flag) {
    return Map.of("java.vm.name", name).getOrDefault(flag, "");
  }

  @Test
  void thePeakIsARateWhereVectorsWork() {
    assertThat(new PeakProbe().getAsDouble()).isPositive().isFinite();
  }
}
