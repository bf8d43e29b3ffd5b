package org.crossmul.harness.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A page of memory that a worker shares with the harness. It tells whether a plugin's call is
 * running and on which case. Writing costs no system call, so every call can be announced, and the
 * page outlives a native crash. Only the worker maps the page's file, since Windows cannot delete a
 * file that is mapped; the harness reads copies.
 */
public final class Heartbeat {
  private static final int SIZE = 4096;
  private static final int BEATS = 0;
  private static final int CALLS = 8;
  private static final int LENGTH = 12;
  private static final int SET_UPS = 16;
  private static final int GAVE_UP = 20;
  private static final int HEAP = 24;
  private static final int TEXT = 32;

  private final ByteBuffer page;

  Heartbeat(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      page = channel.map(FileChannel.MapMode.READ_WRITE, 0, SIZE);
    }
    page.putLong(HEAP, Runtime.getRuntime().maxMemory());
  }

  private Heartbeat(byte[] copy) {
    page = ByteBuffer.wrap(copy);
  }

  /** Writes the whole page, since a write to a mapped hole on a full disk would crash. */
  static void create(Path file) throws IOException {
    Files.write(file, new byte[SIZE]);
  }

  /** Returns the page as it is now. */
  static Heartbeat copyOf(RandomAccessFile file) throws IOException {
    byte[] copy = new byte[SIZE];
    file.seek(0);
    file.readFully(copy);
    return new Heartbeat(copy);
  }

  /** Announces a call into a plugin, to which the time limit applies. */
  public synchronized void enter(String label) {
    byte[] text = label.getBytes(UTF_8);
    int length = text.length <= SIZE - TEXT ? text.length : 0;
    page.put(TEXT, text, 0, length).putInt(LENGTH, length).putInt(CALLS, page.getInt(CALLS) + 1);
    beat();
  }

  /** Announces that a call has returned. */
  public synchronized void leave() {
    page.putInt(CALLS, page.getInt(CALLS) - 1);
    beat();
  }

  /** Starts the time limit afresh. */
  public synchronized void beat() {
    page.putLong(BEATS, page.getLong(BEATS) + 1);
  }

  /** Runs a plugin's code under the time limit. */
  public <T> T during(String label, Supplier<T> call) {
    enter(label);
    try {
      return call.get();
    } finally {
      leave();
    }
  }

  /** Runs work around the calls, such as loading a plugin, to which a looser limit applies. */
  public <T> T settingUp(Supplier<T> work) {
    countSetUps(1);
    try {
      return work.get();
    } finally {
      countSetUps(-1);
    }
  }

  private synchronized void countSetUps(int change) {
    page.putInt(SET_UPS, page.getInt(SET_UPS) + change);
    beat();
  }

  /** Leaves word that the worker cannot write its replies. */
  synchronized void giveUp(String cause) {
    enter(cause);
    page.putInt(GAVE_UP, 1);
  }

  /** Returns the cause that was given to {@link #giveUp}. */
  synchronized Optional<String> gaveUp() {
    return page.getInt(GAVE_UP) == 0 ? Optional.empty() : Optional.of(label());
  }

  /** The most heap that the worker may use. */
  synchronized long heapBytes() {
    return page.getLong(HEAP);
  }

  synchronized boolean inSetUp() {
    return page.getInt(SET_UPS) > 0;
  }

  synchronized long beats() {
    return page.getLong(BEATS);
  }

  synchronized boolean inCall() {
    return page.getInt(CALLS) > 0;
  }

  /** The label of the latest call. */
  synchronized String label() {
    byte[] text = new byte[Math.max(0, Math.min(SIZE - TEXT, page.getInt(LENGTH)))];
    page.get(TEXT, text);
    return new String(text, UTF_8);
  }
}
