package org.crossmul.harness.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Lets tests of other packages use a heartbeat without a worker. */
public final class Heartbeats {
  private Heartbeats() {}

  public static Heartbeat in(Path folder) {
    try {
      return new Heartbeat(folder.resolve("heartbeat"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the label of the running call, or an empty text if there is none. */
  public static String running(Heartbeat heartbeat) {
    return heartbeat.inCall() ? heartbeat.label() : "";
  }
}
