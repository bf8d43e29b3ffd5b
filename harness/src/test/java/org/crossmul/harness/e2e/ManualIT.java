package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualIT extends EndToEnd {
  private static final Path README = Jar.ROOT.resolve("README.md");
  private static final Pattern PROGRAM = Pattern.compile("(?s)```java\n(.*?; // ([^\n]*)\n.*?)```");
  private static final Pattern LOCAL_LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]+)(#[^)]*)?\\)");

  @Test
  void theReadmesProgramPrintsWhatItsCommentSays() throws IOException {
    Matcher program = PROGRAM.matcher(Files.readString(README));
    assertThat(program.find()).isTrue();
    jar.write("Solve.java", program.group(1));

    Jar.Exit exit = jar.shell("java -cp crossmul.jar Solve.java").assertStatus(0);

    assertThat(exit.out().strip()).isEqualTo(program.group(2));
  }

  @Test
  void everyLinkInTheManualLeadsToAFile() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(Jar.ROOT.resolve("docs"))) {
      pages =
          Stream.concat(Stream.of(README), docs.filter(f -> f.toString().endsWith(".md"))).toList();
    }
    for (Path page : pages) {
      assertThat(
              LOCAL_LINK
                  .matcher(Files.readString(page))
                  .results()
                  .map(link -> page.resolveSibling(link.group(1))))
          .as("the links of %s", page)
          .allMatch(Files::exists);
    }
  }
}
