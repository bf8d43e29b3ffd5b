package org.crossmul.harness.operation;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.harness.console.UsageException;
import org.crossmul.io.MatrixFileException;
import org.crossmul.io.MatrixFiles;

/** The user's matrices, parsed once and saved in binary for the workers. */
public record GivenMatrices(List<String> files) implements Serializable {
  public static final GivenMatrices NONE = new GivenMatrices(List.of());

  public GivenMatrices {
    files = List.copyOf(files);
  }

  public static GivenMatrices save(List<Matrix> matrices, Path folder) {
    List<String> files = new ArrayList<>();
    for (Matrix matrix : matrices) {
      Path file = folder.resolve(files.size() + ".npy");
      MatrixFiles.write(matrix, file);
      files.add(file.toString());
    }
    return new GivenMatrices(files);
  }

  public List<Matrix> read() {
    try {
      return files.stream().map(file -> MatrixFiles.read(Path.of(file))).toList();
    } catch (MatrixFileException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }
}
