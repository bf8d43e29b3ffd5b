package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GateIT extends EndToEnd {
  @Test
  @Tag("slow")
  void aWrongEngineAndOneThatIsGoneBothFailTheGate() throws IOException {
    new PluginJar().engine("kept").engine("dropped").writeTo(folder.resolve("base.jar"));
    new PluginJar().engine("kept", "", "if (k == 5) c[0] = 1;").writeTo(folder.resolve("new.jar"));

    Jar.Exit exit = jar.run("gate base.jar new.jar --quick --sizes 8").assertStatus(1);

    assertThat(exit.flowed())
        .contains("dropped has disappeared", "kept fails verification", "--plugin new.jar");
    assertThat(jar.read("crossmul-report/gate.md")).contains("dropped has disappeared");
    assertThat(jar.results().environments().get(0).yardstickSeconds()).isNotEmpty();
  }
}
