package org.crossmul.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive, unpacked under a name with a space and reached through links. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ArchiveIT {
  @TempDir static Path folder;
  private static Terminal terminal;

  @BeforeAll
  static void unpack() {
    terminal = new Terminal(folder);
    terminal.env.put("UNPACKED", folder + "/my tools/" + Terminal.NAME);
    terminal.ok(
        """
        mkdir -p 'my tools' deep/links
        tar -xzf "$TAR" -C 'my tools'
        ln -s "../../my tools/$NAME/bin/crossmul" deep/links/crossmul
        ln -s deep/links bin
        """);
  }

  @Test
  void bothArchivesHoldOneFolderWithTheSameFiles() {
    terminal.ok("unzip -q \"$ZIP\" -d zip; diff -r zip 'my tools'; test -x zip/*/bin/crossmul");

    assertThat(terminal.ok("ls zip").lines()).containsExactly(Terminal.NAME);
    assertThat(terminal.ok("cd zip/*; find . -type f").lines())
        .contains("./LICENSE", "./README.md", "./docs/install.md", "./docs/examples/MyEngine.java")
        .contains("./engines/example/pom.xml", "./lib/plugins/crossmul-openblas.jar");
    assertThat(terminal.ok("cat zip/*/bin/crossmul.cmd"))
        .startsWith("@echo off\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void theLauncherNeedsOnlyAJdkAndReadlink() {
    String version =
        terminal.ok(
            """
            mkdir few
            ln -s "$JAVA_HOME/bin/java" "$(command -v readlink)" few
            JAVA_HOME= PATH=$PWD/few:$PWD/bin crossmul --version
            rm -r few
            """);

    assertThat(version.strip()).isEqualTo(Terminal.NAME.replaceFirst("-", " "));
  }

  @ParameterizedTest
  @CsvSource({"17, 0", "21.0.4, 0", "26-ea, 0", "1.8.0_402, 2", "9, 2", "16.0.2, 2"})
  void theLauncherRefusesAJavaBefore17(String version, int status) {
    String jdk = "jdk " + version;
    terminal.script(
        jdk + "/bin/java",
        "[ $1 != -version ] || echo 'openjdk version \"%s\" 2024' >&2; printf '[%%s]' \"$@\""
            .formatted(version));
    String launch = "JAVA_HOME='" + jdk + "' JAVA_OPTS='-Xmx1g *' bin/crossmul 'a b'";
    String expected =
        status == 0 ? "[-Xmx1g][*][-jar]" : "is Java " + version + "; install a JDK 17 or later";

    assertThat(terminal.run(launch).expect(status)).contains(expected);
    terminal.ok("echo 'JAVA_VERSION=\"%s\"' > '%s/release'".formatted(version, jdk));
    terminal.script(jdk + "/bin/java", "printf '[%s]' \"$@\"");
    assertThat(terminal.run(launch).expect(status)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JAVA_HOME= PATH=none \"$UNPACKED/bin/crossmul\" | no Java found; install a JDK 17",
        "JAVA_HOME=none bin/crossmul | JAVA_HOME is none, which has no bin/java",
        "cp bin/crossmul deep; deep/crossmul | keep the launcher in its folder, and link to it"
      })
  void theLauncherSaysWhatIsMissing(String command, String message) {
    assertThat(terminal.run(command).expect(2)).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "ver, verify",
    "gate --thres, --threshold",
    "compute inv, inverse",
    "verify --ops distanc, distances"
  })
  void bashCompletesACommandLine(String typed, String offered) {
    String offers =
        terminal.ok(
            """
            set +e
            source "$UNPACKED/completion/crossmul.bash"
            COMP_LINE='crossmul %s'
            COMP_WORDS=($COMP_LINE)
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _complete_crossmul 2> /dev/null
            printf '%%s\\n' "${COMPREPLY[@]}"
            """
                .formatted(typed));

    assertThat(offers.lines()).contains(offered);
  }

  @Test
  @Tag("slow")
  void aReplayCommandNamesTheLauncherAndRuns() {
    String output =
        terminal
            .run(
                """
                sed 's/j < n; j++/j < 0; j++/' "$UNPACKED/docs/examples/MyEngine.java" > MyEngine.java
                "$UNPACKED/bin/crossmul" verify --quick --plugin MyEngine.java --engines mine
                """)
            .expect(1);

    String launcher = "'" + terminal.env.get("UNPACKED") + "/bin/crossmul' verify";
    assertThat(output).contains(launcher);
    String replay = output.substring(output.indexOf(launcher)).lines().findFirst().orElseThrow();
    assertThat(terminal.run(replay).expect(1)).contains("--case");
  }
}
