package org.crossmul.reports.results;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What was asked for, when, and on which source code.
 *
 * @param id unique among runs
 * @param version the release of Crossmul
 * @param command the command line, as it can be pasted into a shell
 * @param completed false while the run goes on, and if it was interrupted
 * @param strict whether warnings count as failures
 * @param baseline the name of the engine that speeds are relative to
 * @param plan a fingerprint that is equal for runs, and shards, that do the same work
 * @param shards the part of the plan that is here; null if it was not split
 * @param input the user's files; null for generated input
 * @param notes notes for the reader of the report
 * @param timingSeed the seed of the timed input; null if nothing was timed, or if that was {@code
 *     seed}
 */
public record Run(
    String id,
    String version,
    String command,
    Instant started,
    double elapsedSeconds,
    boolean completed,
    long seed,
    Effort effort,
    boolean strict,
    @Nullable String baseline,
    String plan,
    @Nullable Shards shards,
    @Nullable Revision revision,
    @Nullable Input input,
    List<String> notes,
    @Nullable Long timingSeed)
    implements Serializable {

  /** Copies the notes. */
  public Run {
    notes = List.copyOf(notes);
  }

  /** Makes a run without a seed of its own for the timed input. */
  public Run(
      String id,
      String version,
      String command,
      Instant started,
      double elapsedSeconds,
      boolean completed,
      long seed,
      Effort effort,
      boolean strict,
      @Nullable String baseline,
      String plan,
      @Nullable Shards shards,
      @Nullable Revision revision,
      @Nullable Input input,
      List<String> notes) {
    this(
        id,
        version,
        command,
        started,
        elapsedSeconds,
        completed,
        seed,
        effort,
        strict,
        baseline,
        plan,
        shards,
        revision,
        input,
        notes,
        null);
  }

  /** Returns this run at a later moment. */
  public Run after(double elapsedSeconds, boolean completed, List<String> notes) {
    return new Run(
        id,
        version,
        command,
        started,
        elapsedSeconds,
        completed,
        seed,
        effort,
        strict,
        baseline,
        plan,
        shards,
        revision,
        input,
        notes,
        timingSeed);
  }

  /** How much work was asked for. */
  public enum Effort {
    QUICK,
    DEFAULT,
    THOROUGH
  }

  /**
   * The shards of a plan that a result holds.
   *
   * @param indices each from 1 to {@code count}
   */
  public record Shards(List<Integer> indices, int count) implements Serializable {
    /** Sorts the indices and checks their range. */
    public Shards {
      indices = indices.stream().distinct().sorted().toList();
      if (indices.isEmpty() || indices.get(0) < 1 || indices.get(indices.size() - 1) > count) {
        throw new IllegalArgumentException("shards " + indices + " are not among 1 to " + count);
      }
    }

    /** Returns the indices of the shards that are not here. */
    public List<Integer> missing() {
      return IntStream.rangeClosed(1, count).boxed().filter(i -> !indices.contains(i)).toList();
    }
  }

  /**
   * The source code under test, as far as it is known.
   *
   * @param time when the commit was made
   */
  public record Revision(@Nullable String commit, @Nullable String branch, @Nullable Instant time)
      implements Serializable {}

  /**
   * The user's matrices.
   *
   * @param productNorm the Frobenius norm of their product
   */
  public record Input(List<InputFile> files, @Nullable Double productNorm) implements Serializable {
    /** Copies the list. */
    public Input {
      files = List.copyOf(files);
    }
  }

  /** One of the user's matrices. */
  public record InputFile(String name, int rows, int cols) implements Serializable {}
}
