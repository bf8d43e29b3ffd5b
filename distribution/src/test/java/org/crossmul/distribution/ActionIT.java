package org.crossmul.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The GitHub Action on local repositories. Only some tests give it the real Crossmul. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Tag("slow")
class ActionIT {
  /** One pair of forks decides nothing, so no test depends on a time. */
  private static final String SHORT_GATE = "--quick --sizes 16 --budget 1 --threshold 100000%";

  private static final String BREAK_THE_ENGINE =
      "sed 's/j < n; j++/j < 0; j++/' \"$ROOT/docs/examples/MyEngine.java\" > src/MyEngine.java";
  private static final String ADD_THE_ENGINE = "cp \"$ROOT/docs/examples/MyEngine.java\" src";

  @TempDir Path folder;
  private Terminal terminal;
  private String base;

  @BeforeEach
  void setUp() {
    terminal = new Terminal(folder);
    terminal.env.put(
        "PATH",
        folder + "/bin:" + System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
    terminal.script("bin/mvn", "echo \"mvn $*\"");
    terminal.script(
        "the action/crossmul",
        """
        case $1 in
          gate) echo "gate $(cat "$2") $(cat "$3")"; shift 3; printf '[%s]' "$@" ;;
          compare) [ -z "$RUN" ] || echo run > "$5/$RUN" ;;
          report) ls "$3" ;;
        esac
        exit ${STATUS:-0}
        """);
    terminal.ok(
        """
        mkdir 'the action/distribution'
        cp "$ROOT/distribution/action.sh" 'the action/distribution'
        git init -q --bare -b main origin
        git init -q -b main author
        git -C author config user.name author
        git -C author config user.email author@example.invalid
        mkdir author/src
        """);
    base = push("echo old > 'src/my kernel.c'; echo old > src/MyEngine.java");
    push("echo new > 'src/my kernel.c'; echo new > src/MyEngine.java");
  }

  /** Commits a change, and makes a shallow checkout of it as actions/checkout does. */
  private String push(String change) {
    return terminal
        .ok(
            """
            (cd author; %s; git add .; git commit -q -m Change; git push -q ../origin main)
            rm -rf checkout
            git clone -q --depth 1 "file://$PWD/origin" checkout
            git -C checkout rev-parse HEAD
            """
                .formatted(change))
        .strip();
  }

  private Terminal.Exit act(Map<String, String> inputs) {
    return ActionRunner.run(terminal, base, inputs);
  }

  private Terminal.Exit record(String run) {
    terminal.env.put("RUN", run);
    return act(ActionRunner.inputsOf("github-actions.yml", "record"));
  }

  private Terminal.Exit dashboard() {
    return act(ActionRunner.inputsOf("github-actions.yml", "dashboard"));
  }

  @Test
  void theGateTakesUnderTenLinesAndTheManualShowsThem() {
    String workflow = terminal.ok("cat \"$ROOT/docs/examples/github-gate.yml\"");

    assertThat(workflow.lines()).hasSizeLessThan(10);
    assertThat(Terminal.ROOT.resolve("docs/ci.md")).content().contains(workflow);
    assertThat(act(ActionRunner.inputsOf("github-gate.yml", "gate")).expect(0))
        .contains("gate old new");
  }

  @Test
  void theGatePassesOnWordsAndTheStatusAndLeavesNoWorktree() {
    terminal.env.put("STATUS", "1");

    assertThat(act(Map.of("plugin", "src/my kernel.c", "args", "--sizes 8\n* $HOME")).expect(1))
        .contains("gate old new", "[--sizes][8][*][$HOME]");
    assertThat(terminal.ok("git -C checkout worktree list").lines()).hasSize(1);
  }

  @Test
  void theGateBuildsBothCommitsAfterInstallingTheSpi() {
    assertThat(act(Map.of("plugin", "a.jar", "build", "cp src/*.java a.jar")).expect(0))
        .containsSubsequence("api/testkit -am install", "gate old new");
  }

  @Test
  void theBaseMayBeABranch() {
    terminal.ok("git -C origin branch release " + base);

    assertThat(act(Map.of("plugin", "src/MyEngine.java", "base", "release")).expect(0))
        .contains("gate old new");
  }

  @Test
  void aNewPluginIsGatedAgainstItselfWithAWarning() {
    push("echo first > first.c");

    assertThat(act(Map.of("plugin", "first.c")).expect(0)).contains("gate first first");
    assertThat(folder.resolve("summary.md")).content().contains("the base commit has no first.c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "command | gates | must be gate, record or dashboard",
        "command | dashboard | add a run to it",
        "plugin | '' | a path within the repository",
        "plugin | ../author/src | a path within the repository",
        "plugin | none.c | none.c does not exist",
        "plugin | built.jar | built.jar is not in git",
        "base | '' | this event has no base commit",
        "base | none | cannot fetch the base",
        "build | false; true | the build failed",
        "build | grep new src/MyEngine.java | the build of the base commit"
      })
  void aBadInputIsExplained(String input, String value, String message) {
    terminal.ok("touch checkout/built.jar");
    Map<String, String> inputs = ActionRunner.inputsOf("github-gate.yml", "gate");
    inputs.put(input, value);

    assertThat(act(inputs).expect(2)).contains("::error::", message);
    assertThat(folder.resolve("summary.md")).content().contains(message);
  }

  @Test
  void aRunWithNothingNewCommitsNothingAndAFailedRunIsKept() {
    record("").expect(0);
    record("a.json").expect(0);
    record("a.json").expect(0);
    terminal.env.put("STATUS", "1");
    record("b.json").expect(1);
    terminal.env.remove("STATUS");

    assertThat(dashboard().expect(0).lines()).containsExactly("a.json", "b.json");
    assertThat(terminal.ok("git -C origin rev-list benchmarks").lines()).hasSize(2);
    assertThat(terminal.ok("git -C checkout status --short")).isEmpty();
  }

  @Test
  void aJobThatLosesTheRaceToPushStillReachesTheHistory() {
    terminal.ok(
        "cd author; git switch -q --orphan other; touch b.json; git add .; git commit -qm Run");
    terminal.script(
        "checkout/.git/hooks/pre-push",
        "rm \"$0\"; git -C ../author push -q ../origin other:benchmarks");

    record("a.json").expect(0);

    assertThat(dashboard().expect(0).lines()).containsExactly("a.json", "b.json");
    assertThat(ActionRunner.read("docs/examples/github-actions.yml").findParents("concurrency"))
        .as("only a job that records nothing may be cancelled")
        .singleElement()
        .satisfies(job -> assertThat(job.findValuesAsText("command")).containsExactly("dashboard"));
  }

  @Test
  void aRefusedPushIsNotTriedForEver() {
    terminal.script("origin/hooks/pre-receive", "exit 1");

    assertThat(record("a.json").expect(2)).contains("contents: write");
  }

  @Test
  void aJavaFileIsRecordedDrawnAndFailedWhenItBreaks() {
    useCrossmul();
    base = push(ADD_THE_ENGINE);
    Map<String, String> inputs = ActionRunner.inputsOf("github-actions.yml", "record");
    inputs.put("args", "--quick --forks 1 --engines mine --sizes 8");
    act(inputs).expect(0);
    dashboard().expect(0);
    assertThat(report().resolve("index.html")).content().contains(base.substring(0, 7), "mine");

    push(BREAK_THE_ENGINE);
    assertThat(gate(Map.of("plugin", "src/MyEngine.java"), 1)).contains("Failed", "mine");
  }

  @Test
  void aCFilePasses() {
    useCrossmul();
    base = push("cp \"$ROOT/docs/examples/my_kernel.c\" src");
    push("echo >> src/my_kernel.c");

    assertThat(gate(Map.of("plugin", "src/my_kernel.c"), 0)).contains("Passed", "my");
  }

  @Test
  void aBuiltJarPasses() {
    useCrossmul();
    base = push("cp -r \"$ROOT/engines/example/src/main\" src");
    push("touch README");
    String build =
        """
        javac -proc:none -cp "$ROOT/harness/target/crossmul.jar" -d classes $(find src/main -name '*.java')
        jar -cf my.jar -C classes . -C src/main/resources .
        """;

    assertThat(gate(Map.of("plugin", "my.jar", "build", build), 0)).contains("Passed", "example");
  }

  private void useCrossmul() {
    terminal.ok("tar -xzf \"$TAR\"; ln -sf \"../$NAME/bin/crossmul\" 'the action/crossmul'");
  }

  /** Returns the gate's findings, which must be in both the kept report and the job's summary. */
  private String gate(Map<String, String> given, int status) {
    Map<String, String> inputs = new HashMap<>(given);
    inputs.put("args", SHORT_GATE);
    act(inputs).expect(status);
    String findings = terminal.ok("cat '" + report() + "/gate.md'");
    assertThat(folder.resolve("summary.md")).content().contains(findings.strip());
    return findings;
  }

  /** The folder that the action uploads. */
  private Path report() {
    return folder.resolve("checkout").resolve(ActionRunner.ACTION.findValue("path").asText());
  }
}
