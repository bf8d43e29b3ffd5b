package org.crossmul.reductions;

import java.util.List;
import java.util.function.Supplier;

/**
 * A result together with what a user should be told about it. It keeps the factors alive, so keep
 * only the {@link #value} once the rest has been read.
 *
 * @param <T> the type of the result
 */
public final class Answer<T> {
  private final T value;
  private final Supplier<Conditioning> conditioning;
  private final List<String> notes;

  Answer(T value, Supplier<Conditioning> conditioning, String... notes) {
    this.value = value;
    this.conditioning = conditioning;
    this.notes = List.of(notes);
  }

  /** Returns the result. */
  public T value() {
    return value;
  }

  /** Returns the condition estimates. The first call takes O(n²) work, and uses the engine. */
  public Conditioning conditioning() {
    return conditioning.get();
  }

  /** Returns the method's caveats as sentences, such as that a sign is not known. */
  public List<String> notes() {
    return notes;
  }
}
