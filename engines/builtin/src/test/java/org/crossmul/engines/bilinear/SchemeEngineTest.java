package org.crossmul.engines.bilinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemeEngineTest {
  static final String EXAMPLE =
      "scheme:file=["
          + Path.of(System.getProperty("crossmul.root"), "docs", "examples", "2x2x3-11.exp")
          + "]";

  @TempDir Path folder;

  @Test
  void theDocumentedExampleHasTheDocumentedFigures() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("crossmul.root"), "docs", "schemes.md"));
    try (MultiplicationEngine engine = Engines.load(EXAMPLE)) {
      assertThat(engine.details()).containsEntry("rank", "11 (classical: 12)");
      for (String key : new String[] {"shape", "rank", "exponent", "additions", "Q", "E"}) {
        assertThat(page).contains("| " + key + " | " + engine.details().get(key) + " |");
      }
    }
  }

  @Test
  void theNameShowsTheFileAndTheOptionsUnlessOneIsGiven() {
    try (MultiplicationEngine plain = Engines.load(EXAMPLE + ",levels=2,scaling=true");
        MultiplicationEngine named = Engines.load(EXAMPLE + ",name=mine")) {
      assertThat(plain.displayName()).contains("scheme 2x2x3-11.exp (levels=2, scaling=true)");
      assertThat(named.displayName()).contains("mine");
    }
  }

  @Test
  void thirdsThatDoNotCancelAllowNoExactIntegers() throws IOException {
    String text = "a11*(b11+b12)*(c11+2*c12)/3\na11*(2*b11-b12)*(c11-c12)/3";
    try (MultiplicationEngine engine = Engines.load(specOf(text) + ",levels=3")) {
      assertThat(engine.details()).containsEntry("coefficients", "rationals");
      assertThat(engine.exactIntegerLimit(9, 9, 9)).isZero();
      new Trial(engine, 9, 9, 19, new Random(1)).assertWithinItsBound();
    }
  }

  @Test
  void halvesAreExactWhateverTheLeaf() throws IOException {
    String text = "(a11/4)*(b11+b12)*(2c11+2c12)\na11*(b11/2-b12/2)*(c11-c12)";
    for (String leaf : new String[] {"", ",leaf=naive", ",leaf=winograd-1968"}) {
      try (MultiplicationEngine engine = Engines.load(specOf(text) + ",levels=3" + leaf)) {
        new Trial(engine, 9, 9, 19, new Random(1)).assertExactAtItsLimit();
      }
    }
  }

  @Test
  void aSchemeModuloTwoIsDescribedButNotRun() throws IOException {
    EngineSpec spec = EngineSpec.parse(specOf("a11*b11*(c11+c21)\na11*(b11+b12)*c21"));
    try (MultiplicationEngine engine = Engines.catalog().configure(spec)) {
      Matrix one = Matrix.identity(2);

      assertThat(engine.unavailableReason().orElseThrow()).contains("only modulo 2");
      assertThat(engine.details()).containsEntry("coefficients", "integers modulo 2");
      assertThatThrownBy(() -> engine.multiply(1, one, one, 0, one.copy()))
          .hasMessageContaining("only modulo 2");
    }
  }

  @Test
  void xIsRefusedWhereItMeansNothing() throws IOException {
    String border = specOf("1 1\n#\n1 0\nx 1\n#\n1 0\n0 1");

    assertThatThrownBy(() -> Engines.load(EXAMPLE + ",x=0.1"))
        .isInstanceOf(EngineException.class)
        .hasMessageContaining("only to a border scheme");
    assertThatThrownBy(() -> Engines.load(border + ",x=0")).hasMessageContaining("x must be");
  }

  private String specOf(String text) throws IOException {
    return "scheme:file=[" + Files.writeString(folder.resolve("s"), text) + "]";
  }
}
