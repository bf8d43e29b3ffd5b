package org.crossmul.harness.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessageFramesTest {
  @Test
  void aFrameIsReadOnlyOnceAllOfItIsThere(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MessageFrames.write("hello", out);
    byte[] frame = out.toByteArray();
    Path path = Files.createFile(folder.resolve("replies"));

    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      for (int written = 0; written < frame.length; written++) {
        assertThat(MessageFrames.poll(file)).isEmpty();
        assertThat(MessageFrames.read(new ByteArrayInputStream(frame, 0, written))).isEmpty();
        Files.write(path, new byte[] {frame[written]}, StandardOpenOption.APPEND);
      }
      assertThat(MessageFrames.decode(MessageFrames.poll(file).orElseThrow(), String.class))
          .isEqualTo("hello");
      assertThat(MessageFrames.poll(file)).isEmpty();
    }
  }
}
