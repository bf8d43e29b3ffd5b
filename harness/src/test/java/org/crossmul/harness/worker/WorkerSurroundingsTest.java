package org.crossmul.harness.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.TempFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Tag("slow")
@EnabledOnOs(OS.LINUX)
class WorkerSurroundingsTest {
  private final TempFolder temp = TempFolder.create();
  private final Workers workers = new Workers(temp, Duration.ofSeconds(60), text -> {});

  @AfterEach
  void close() {
    workers.close();
    temp.close();
  }

  @Test
  void aReplyThatCannotBeWrittenIsNoFailureOfTheTask() throws IOException {
    // A limit on the size of files fails a write as a full disk does, and needs no rights.
    Path java = temp.root().resolve("java");
    Files.writeString(
        java, "#!/bin/sh\nulimit -f 200\nexec '" + Jvm.current().executable() + "' \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Worker worker = workers.on(new Jvm(java, List.of()));
    Task<Boolean> talkative =
        context -> {
          context.emit(new byte[1 << 20]);
          return true;
        };

    assertThatThrownBy(() -> worker.call(talkative))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("temporary folder", "-Djava.io.tmpdir");
  }

  @Test
  void aLackOfMemoryIsAFailureOnlyIfTheHeapIsAmpleForTheCall() {
    Worker worker = workers.on(Jvm.current().withLastFlag("-Xmx96m"));
    worker.expectMatrices(Double::parseDouble);

    assertThatThrownBy(() -> worker.call(hoarding("1000")))
        .isInstanceOf(WorkerFailure.class)
        .hasMessageContaining("ran out of memory");
    assertThatThrownBy(() -> worker.call(hoarding("30e6")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("-Xmx");
  }

  private static Task<long[]> hoarding(String label) {
    return context -> context.heartbeat().during(label, () -> new long[1 << 27]);
  }

  @Test
  void aHaltedWorkerLeavesNoChildNoFileAndNoMapping() throws IOException {
    List<Serializable> children = new ArrayList<>();
    Task<Boolean> halting =
        context -> {
          try {
            context.emit(new ProcessBuilder("sleep", "600").inheritIO().start().pid());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          Runtime.getRuntime().halt(7);
          return true;
        };

    assertThatThrownBy(() -> workers.on(Jvm.current()).call(halting, children::add))
        .hasMessageContaining("status 7");

    Orphans.assertEnds((Long) children.get(0));
    assertThat(temp.root()).isEmptyDirectory();
    assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain(temp.root().toString());
  }
}
