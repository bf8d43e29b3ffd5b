package org.crossmul.harness.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.maveniverse.maven.mima.context.ContextOverrides;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crossmul.harness.console.UsageException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryResolverTest {
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private MavenFixture maven;

  @BeforeEach
  void publish(@TempDir Path home) throws IOException {
    maven = new MavenFixture(home);
    String needs =
        needs("inner", "<scope>runtime</scope>")
            + needs("tests", "<scope>test</scope>")
            + needs("server", "<scope>provided</scope>")
            + needs("extra", "<optional>true</optional>");
    maven.publish("lib", "outer", "1", "<dependencies>" + needs + "</dependencies>");
    Path inner = maven.publish("lib", "inner", "1", "");
    Files.createFile(inner.resolveSibling("inner-1-linux.jar"));
  }

  private static String needs(String artifact, String more) {
    return "<dependency><groupId>lib</groupId><artifactId>%s</artifactId><version>1</version>%s</dependency>"
        .formatted(artifact, more);
  }

  /** Each argument is one line, counted from 1. */
  private List<String> resolve(String... lines) {
    List<Coordinates> wanted = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      wanted.addAll(Coordinates.onLine("//DEPS " + lines[i], "A.java:" + (i + 1)));
    }
    var settings =
        ContextOverrides.create()
            .withUserSettingsXmlOverride(maven.settings())
            .withGlobalSettingsXmlOverride(maven.home().resolve("none.xml"))
            .withLocalRepositoryOverride(maven.home().resolve("local"));
    return LibraryResolver.jars(wanted, settings, notes::add).stream()
        .map(jar -> jar.getFileName().toString())
        .toList();
  }

  /** Returns a port that refuses every connection, and makes it the mirror. */
  private Socket loseTheNetwork() throws IOException {
    Socket socket = new Socket();
    socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    maven.useMirror("lost", "http://localhost:" + socket.getLocalPort());
    return socket;
  }

  @Test
  void aLibraryComesWithWhatItNeedsAtRunTimeAndEachFetchIsTold() {
    assertThat(resolve("lib:outer:1 lib:inner:1:linux"))
        .containsExactly("outer-1.jar", "inner-1.jar", "inner-1-linux.jar");
    assertThat(notes).hasSize(3).contains("fetching lib/inner/1/inner-1.jar from own");
  }

  @Test
  void aBillOfMaterialsSuppliesAVersionThatIsOtherwiseRequired() throws IOException {
    maven.publish(
        "lib",
        "bom",
        "1",
        "<dependencyManagement><dependencies>%s</dependencies></dependencyManagement>"
            .formatted(needs("inner", "")));
    assertThat(resolve("lib:bom:1@pom", "lib:inner")).containsExactly("inner-1.jar");
    assertThatThrownBy(() -> resolve("lib:inner"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("group:artifact:version");
  }

  @Test
  void withoutANetworkOnlyWhatIsLocalWorksWhereverItCameFrom() throws IOException {
    resolve("lib:inner:1");
    notes.clear();
    try (Socket lost = loseTheNetwork()) {
      assertThat(resolve("lib:inner:1")).containsExactly("inner-1.jar");
      assertThatThrownBy(() -> resolve("lib:outer:1"))
          .isInstanceOf(UsageException.class)
          .hasMessageContainingAll(
              "A.java:1", "lib:outer", ":" + lost.getLocalPort(), "network", "--classpath");
    }
    assertThat(notes).isEmpty();
  }

  @Test
  void settingsThatSayOfflineAreObeyed() throws IOException {
    String online = Files.readString(maven.settings());
    Files.writeString(
        maven.settings(), online.replace("<mirrors>", "<offline>true</offline><mirrors>"));
    assertThatThrownBy(() -> resolve("lib:inner:1"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("offline");
  }

  @Test
  void anUnknownLibraryIsNamedWithItsLine() {
    assertThatThrownBy(() -> resolve("lib:inner:1", "lib:outer:2"))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("A.java:2", "lib:outer:jar:2", "Check the coordinates");
  }

  @Test
  void brokenSettingsAreNamed() throws IOException {
    Files.writeString(maven.settings(), "<settings>");
    assertThatThrownBy(() -> resolve("lib:inner:1"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("settings.xml");
  }
}
