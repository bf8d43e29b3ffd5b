package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the Crossmul commands of the GitLab recipe in docs/examples. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class RecipesIT extends EndToEnd {
  private static final String LAUNCHER = "tools/crossmul/crossmul";

  @Test
  @Tag("slow")
  void theRecipeGatesShardsMergesAndBuildsADashboard() throws IOException {
    Files.createDirectories(folder.resolve(LAUNCHER).getParent());
    jar.write(LAUNCHER, "#!/bin/sh\nexec java -jar crossmul.jar \"$@\"\n");
    assertThat(folder.resolve(LAUNCHER).toFile().setExecutable(true)).isTrue();
    new PluginJar().engine("mine").writeTo(folder.resolve("target/my-engine.jar"));
    new PluginJar().engine("mine").writeTo(folder.resolve("base/target/my-engine.jar"));
    // One pair of forks decides nothing, so no time is asserted here.
    jar.env.put("GATE", "--quick --sizes 16 --budget 1 --threshold 100000%");
    jar.env.put("SWEEP", "--quick --forks 1 --engines mine,naive --sizes 8,16");
    jar.env.put("GITHUB_SHA", "");
    jar.env.put("CI_COMMIT_SHA", "0123abcd");

    List<String> commands = commands();
    assertThat(commands).hasSize(3);
    for (String command : commands) {
      jar.shell(command.contains("$SHARD") ? "for SHARD in 1 2; do " + command + "; done" : command)
          .assertStatus(0);
    }

    assertThat(jar.read("crossmul-report/gate.md")).contains("Passed", "mine");
    assertThat(jar.results().timings()).map(Timing::engine).containsExactly("mine (base)", "mine");
    assertThat(jar.read("public/index.html")).contains("0123abc", "mine", "naive");
    jar.run("report shards/1 shards/2 --out merged").assertStatus(0);
    Results merged = jar.results("merged");
    assertThat(merged.verdicts()).hasSize(2);
    assertThat(merged.timings()).filteredOn(Timing::ok).hasSize(4);
    Jar.Exit partial = jar.run("report shards/1 --out part");
    assertThat(partial.flowed() + partial.err())
        .containsPattern("(?i)shard 2.*missing|missing.*shard 2");
  }

  private static List<String> commands() throws IOException {
    return Files.readAllLines(Jar.ROOT.resolve("docs/examples/gitlab-ci.yml")).stream()
        .filter(line -> line.contains(LAUNCHER + " "))
        .map(line -> line.substring(line.indexOf(LAUNCHER)))
        .toList();
  }
}
