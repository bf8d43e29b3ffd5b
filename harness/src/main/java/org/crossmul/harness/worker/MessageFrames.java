package org.crossmul.harness.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Objects between two JVMs of one build: a length, then the serialized form. */
final class MessageFrames {
  private MessageFrames() {}

  static void write(Object value, OutputStream out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(new byte[Integer.BYTES]);
    try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
      objects.writeObject(value);
    }
    byte[] frame = bytes.toByteArray();
    ByteBuffer.wrap(frame).putInt(frame.length - Integer.BYTES);
    out.write(frame);
    out.flush();
  }

  /** Waits for the next frame's body; empty at the end of the stream. */
  static Optional<byte[]> read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(Integer.BYTES);
    if (header.length < Integer.BYTES) {
      return Optional.empty();
    }
    int length = ByteBuffer.wrap(header).getInt();
    return Optional.of(in.readNBytes(length)).filter(body -> body.length == length);
  }

  /** Returns the next frame's body from a growing file, if all of it is there yet. */
  static Optional<byte[]> poll(RandomAccessFile file) throws IOException {
    long start = file.getFilePointer();
    long available = file.length() - start - Integer.BYTES;
    if (available < 0) {
      return Optional.empty();
    }
    int length = file.readInt();
    if (available < length) {
      file.seek(start);
      return Optional.empty();
    }
    byte[] body = new byte[length];
    file.readFully(body);
    return Optional.of(body);
  }

  static <T> T decode(byte[] body, Class<T> type) throws IOException {
    try (ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(body))) {
      return type.cast(objects.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
