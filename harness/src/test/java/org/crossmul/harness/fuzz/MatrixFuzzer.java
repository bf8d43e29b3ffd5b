package org.crossmul.harness.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.crossmul.io.DecimalMark;
import org.crossmul.io.InputFormat;
import org.crossmul.io.MatrixFileException;
import org.crossmul.io.MatrixFiles;
import org.crossmul.io.ReadOptions;
import org.crossmul.io.internal.Heap;

/**
 * Reads a file in doubles, exactly and as a graph. It is read as a table and as an edge list,
 * unless its first byte is 1: then the next three choose its name and the options.
 */
public final class MatrixFuzzer {
  private static final int PREFIX = 4;
  private static final List<String> NAMES =
      List.of("a", "a.csv", "a.tsv", "a.edges", "a.mtx", "a.npy", "a.npz", "a.tar.gz");
  private static final ReadOptions QUIET = ReadOptions.DETECT.withNotes(note -> {});
  private static final List<BiConsumer<Path, ReadOptions>> READERS =
      List.of(MatrixFiles::read, MatrixFiles::readExact, MatrixFiles::readGraph);

  private MatrixFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length >= PREFIX && input[0] == 1) {
      String name = pick(NAMES, input[1]);
      Path file = FuzzFolder.write(name, Arrays.copyOfRange(input, PREFIX, input.length));
      read(file, change(change(QUIET, input[2]), input[3]));
    } else {
      Path file = FuzzFolder.write("a.txt", input);
      read(file, QUIET);
      read(file, QUIET.withFormat(InputFormat.EDGES));
    }
  }

  private static ReadOptions change(ReadOptions options, byte choice) {
    int value = (choice & 0xFF) / 8;
    return switch (choice & 7) {
      case 0 -> options.withHeader(value % 2 == 0);
      case 1 -> options.withLabels(value % 2 == 0);
      case 2 -> options.withDecimalMark(pick(List.of(DecimalMark.values()), value));
      case 3 -> options.withFormat(pick(List.of(InputFormat.values()), value));
      case 4 -> options.withDelimiter(",;\t ".charAt(value % 4));
      case 5 -> options.withComments(value % 2 == 0);
      default -> options;
    };
  }

  private static <T> T pick(List<T> choices, int value) {
    return choices.get(Math.floorMod(value, choices.size()));
  }

  private static void read(Path file, ReadOptions options) {
    for (BiConsumer<Path, ReadOptions> reader : READERS) {
      try {
        reader.accept(file, options);
      } catch (MatrixFileException refusal) {
        Refusals.check(refusal);
        // The reader's last resort. A size that is too large must be refused before it is
        // allocated.
        if (refusal.getMessage().endsWith("fit in memory: " + Heap.advice())) {
          throw new AssertionError("the heap ran out", refusal);
        }
      }
    }
  }
}
