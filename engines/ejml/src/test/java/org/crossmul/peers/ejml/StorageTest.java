package org.crossmul.peers.ejml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.peers.ejml.Storage.Product;
import org.crossmul.peers.ejml.Storage.Products;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
  private final List<String> calls = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "false, false, mult 2x3 3x4",
    "true, false, multTransA 3x2 3x4",
    "false, true, multTransB 2x3 4x3",
    "true, true, mult 4x3 3x2"
  })
  void theLibraryGetsEachOperandAsItLies(boolean transposeA, boolean transposeB, String call) {
    var products = new Products<>(routine("mult"), routine("multTransA"), routine("multTransB"));
    var storage =
        new Storage<Matrix, Matrix>("Matrix", Matrix::copy, Matrix::copy, products, products);
    Matrix a = transposeA ? Matrix.zeros(3, 2).transpose() : Matrix.zeros(2, 3);
    Matrix b = transposeB ? Matrix.zeros(4, 3).transpose() : Matrix.zeros(3, 4);

    storage.prepare(a, b, false).run();

    assertThat(calls).containsExactly(call);
  }

  private Product<Matrix> routine(String name) {
    return (a, b, c) ->
        calls.add("%s %dx%d %dx%d".formatted(name, a.rows(), a.cols(), b.rows(), b.cols()));
  }
}
