package org.crossmul.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code compute -o} does to links, devices and descriptors. */
@EnabledOnOs(OS.LINUX)
class DestinationTest {
  @TempDir Path folder;

  private static ComputeRun square(Object output) {
    return ComputeRun.on("3", "power - 2 -o", output);
  }

  @Test
  void aLinkToANewFileSurvives() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("new.txt"));

    assertThat(square(link).status()).isZero();

    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("new.txt")).hasContent("9");
  }

  @Test
  void aLoopOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("loop.txt"), Path.of("loop.txt"));

    assertThat(square(link).refusal()).contains("symbolic links");
  }

  @Test
  void anInputIsNotReplacedThroughALink() throws IOException {
    Path input = Files.writeString(folder.resolve("a.txt"), "3\n");
    Path soft = Files.createSymbolicLink(folder.resolve("soft.txt"), input);
    Path hard = Files.createLink(folder.resolve("hard.txt"), input);

    for (Path link : List.of(soft, hard)) {
      assertThat(ComputeRun.of("", "inverse", input, "-o", link).refusal()).contains("an input");
    }
  }

  @Test
  void aDescriptorIsAddedToIfItIsOpenForWriting() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "before\n");

    try (InputStream reading = Files.newInputStream(log)) {
      assertThat(square(descriptorOf(log)).refusal()).contains("not open for writing");
    }
    try (OutputStream writing = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
      assertThat(square(descriptorOf(log)).status()).isZero();
    }

    assertThat(log).hasContent("before\n9\n");
  }

  private static String descriptorOf(Path file) throws IOException {
    for (File descriptor : new File("/dev/fd").listFiles()) {
      if (descriptor.exists() && Files.isSameFile(descriptor.toPath(), file)) {
        return descriptor.toString();
      }
    }
    throw new AssertionError(file + " is not open");
  }

  @Test
  void aDeviceGetsNoFilesBesideIt() {
    assertThat(ComputeRun.on("3", "lup - -o /dev/null").refusal()).contains("--factor");
    assertThat(ComputeRun.on("3", "lup - -o /dev/stdout").result()).isEqualTo("1; ; 3; ; 1");
    assertThat(square("/dev/full").refusal()).contains("cannot write /dev/full");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-o", "-o=", "--output="})
  void aSecondJvmIsGivenTheDescriptorsOfTheFirst(String option) {
    String own = option + "/proc/" + ProcessHandle.current().pid() + "/fd/63";

    assertThat(Relaunch.reachable(option + "/dev/fd/63")).isEqualTo(own);
    assertThat(Relaunch.reachable(option + "/proc/self/fd/63")).isEqualTo(own);
  }
}
