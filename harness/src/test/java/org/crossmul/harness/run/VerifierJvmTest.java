package org.crossmul.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crossmul.harness.worker.Jvm;
import org.junit.jupiter.api.Test;

class VerifierJvmTest {
  /** The JVM says nothing of a compiler command that matches no method. */
  @Test
  void everyCompilerCommandNamesCodeThatExists() throws ClassNotFoundException {
    Pattern command = Pattern.compile("dontinline,([\\w.]+)\\*?::(\\w+|\\*)");
    List<Matcher> commands =
        VerifierJvm.of(Jvm.current()).flags().stream()
            .filter(flag -> flag.contains("dontinline"))
            .map(command::matcher)
            .toList();

    assertThat(commands).isNotEmpty().allMatch(Matcher::find);
    for (Matcher found : commands) {
      assertThat(Class.forName(found.group(1)).getDeclaredMethods())
          .extracting(Method::getName)
          .as(found.group())
          .anyMatch(name -> found.group(2).equals("*") || found.group(2).equals(name));
    }
  }
}
