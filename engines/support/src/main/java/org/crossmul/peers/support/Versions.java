package org.crossmul.peers.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Finds the version of a library in the plugin's jar, whose manifest is not the library's own. */
public final class Versions {
  private Versions() {}

  /** Returns the version in the {@code pom.properties} that Maven put into the library. */
  public static String of(String group, String artifact) {
    String name = "/META-INF/maven/" + group + "/" + artifact + "/pom.properties";
    Properties properties = new Properties();
    try (InputStream in = Versions.class.getResourceAsStream(name)) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
    return properties.getProperty("version", "unknown");
  }
}
