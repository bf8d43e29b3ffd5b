package org.crossmul.harness.plugins;

import java.io.Serializable;

/** A class that a plugin offers as a service. Finding it runs none of the plugin's code. */
public record ServiceEntry(Plugin plugin, ServiceType service, String className)
    implements Serializable {
  /** Returns the class and its plugin, for a message. */
  public String describe() {
    return className + " (" + plugin.source() + ")";
  }
}
