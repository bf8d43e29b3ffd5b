package org.crossmul.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.function.IOSupplier;

/**
 * The output of a library that decompresses or unpacks. On damaged data such libraries also throw
 * unchecked exceptions, or recurse without end; here each failure is a {@link ZipException}.
 */
public final class DecodedStream extends InputStream {
  private final InputStream decoder;

  public DecodedStream(InputStream decoder) {
    this.decoder = decoder;
  }

  /** Calls such a library. */
  public static <T> T call(IOSupplier<T> step) throws IOException {
    try {
      return step.get();
    } catch (BadValueException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      ZipException damage = new ZipException();
      damage.initCause(e);
      throw damage;
    }
  }

  @Override
  public int read() throws IOException {
    return call(decoder::read);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return call(() -> decoder.read(buffer, offset, length));
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
