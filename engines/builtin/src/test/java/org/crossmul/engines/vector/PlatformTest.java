package org.crossmul.engines.vector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  /** Prints what a JVM makes of the engine and the probe. */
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
  void anUnfitJvmSaysWhy(String flags, String reason) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags.split(" ")));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));

    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8)).contains(reason, "peak NaN");
  }

  @Test
  void aJvmWithoutHotSpotFlagsIsJudgedByItsName() {
    assertThat(Platform.obstacle(256, flag -> named("OpenJDK 64-Bit Server VM", flag))).isEmpty();
    assertThat(Platform.obstacle(256, flag -> named("Eclipse OpenJ9 VM", flag)))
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
