import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crossmul.api.Matrix;
import org.crossmul.io.MatrixFiles;

/** Kinds of graph that {@code bench} does not generate, as files for {@code --matrices}. */
final class GraphFiles {
  private GraphFiles() {}

  /**
   * Writes "dense-N", where 30% of the edges exist, or "acyclic-N", with 8 edges for each vertex
   * and the vertices in a random order.
   */
  static Path write(String name, Path folder) throws IOException {
    int n = Integer.parseInt(name.substring(name.indexOf('-') + 1));
    boolean dense = name.startsWith("dense");
    Random random = new Random(1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    Matrix edges = Matrix.zeros(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = dense ? 0 : i + 1; j < n; j++) {
        if (random.nextDouble() < (dense ? 0.3 : 16.0 / n)) {
          edges.set(order.get(i), order.get(j), 1);
        }
      }
    }
    Path file = Files.createDirectories(folder).resolve(name + ".npy");
    MatrixFiles.write(edges, file);
    return file;
  }
}
