package org.crossmul.peers.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;

/** The facts that every peer records. */
public final class PeerDetails {
  private PeerDetails() {}

  /** Returns a map that starts with these facts, keeps its order and can be added to. */
  public static Map<String, String> of(String version, String kernel) {
    Map<String, String> details = new LinkedHashMap<>();
    details.put("version", version);
    details.put("kernel", kernel);
    return details;
  }

  /** As {@link #of(String, String)}, for a peer that cannot obey a thread count. */
  public static Map<String, String> singleThreaded(String version, String kernel) {
    Map<String, String> details = of(version, kernel);
    details.put("threads", "1 (the library has no parallel form of this)");
    return details;
  }

  /** Returns a library's version from its {@code pom.properties}: the manifest is the plugin's. */
  public static String version(String group, String artifact) {
    String name = "/META-INF/maven/" + group + "/" + artifact + "/pom.properties";
    Properties properties = new Properties();
    try (InputStream in = PeerDetails.class.getResourceAsStream(name)) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
    return properties.getProperty("version", "unknown");
  }
}
