package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplerCasesTest {
  private static final String CASE = "40x33x70,alpha=2,beta=3,a=to1,b=tp2,values=real,seed=7";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          .*                          ; 1x1x1
          [0-9]+x[0-9]+x[4-9][0-9].*  ; 1x1x40
          [0-9]+x33x.*                ; 1x33x1
          .*b=t.*                     ; 1x1x1,b=t
          .*beta=3.*b=tp2.*           ; 1x1x1,beta=3,b=tp2
          """)
  void twoSearchesReachTheSimplestCaseThatFails(String failing, String simplest) {
    String found = CASE;
    for (int search = 0; search < 2; search++) {
      found =
          SimplerCases.of(found, new Multiples(1))
              .filter(c -> c.matches(failing))
              .findFirst()
              .orElse(found);
    }
    assertThat(found).isEqualTo(simplest);
  }

  @Test
  void theCandidatesAreShapesThatTheEngineTakes() {
    assertThat(SimplerCases.of("16x8x16", new Multiples(8)))
        .containsExactlyInAnyOrder("8x8x8", "16x8x8", "8x8x16");
  }

  @Test
  void concurrentCallsBecomeSingleOnesOrASequence() {
    assertThat(SimplerCases.of("mode=concurrent:callers=4:repeat=9:2x1x1/1x1x1", new Multiples(1)))
        .containsExactly("1x1x1", "2x1x1", "1x1x1/1x1x1", "2x1x1/1x1x1");
  }

  private record Multiples(int step) implements MultiplicationEngine {
    @Override
    public String id() {
      return "multiples";
    }

    @Override
    public boolean supports(int m, int k, int n) {
      return m % step == 0 && k % step == 0 && n % step == 0;
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      throw new AssertionError("listing candidates must not call the engine");
    }
  }
}
