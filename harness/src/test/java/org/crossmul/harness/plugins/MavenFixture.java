package org.crossmul.harness.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A user's home whose Maven settings lead to a repository in a folder, and nowhere else. */
public final class MavenFixture {
  private final Path home;

  public MavenFixture(Path home) throws IOException {
    this.home = home;
    Files.createDirectories(home.resolve(".m2"));
    useMirror("own", home.resolve("remote").toUri().toString());
  }

  public Path home() {
    return home;
  }

  Path settings() {
    return home.resolve(".m2/settings.xml");
  }

  void useMirror(String id, String url) throws IOException {
    Files.writeString(
        settings(),
        """
        <settings>
          <localRepository>%s</localRepository>
          <mirrors><mirror><id>%s</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
        </settings>
        """
            .formatted(home.resolve("local"), id, url));
  }

  /**
   * Writes a POM with {@code body} in it, and an empty file for its jar.
   *
   * @return the jar
   */
  public Path publish(String group, String artifact, String version, String body)
      throws IOException {
    Path folder = home.resolve(Path.of("remote", group.replace('.', '/'), artifact, version));
    Files.createDirectories(folder);
    String name = artifact + "-" + version;
    Files.writeString(
        folder.resolve(name + ".pom"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
          %s
        </project>
        """
            .formatted(group, artifact, version, body));
    return Files.createFile(folder.resolve(name + ".jar"));
  }
}
