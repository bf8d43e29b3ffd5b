package org.crossmul.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCaseTest {
  @Test
  void aCaseIsDescribedInWords() {
    assertThat(TestCase.parse("threads=3:5x2x3,beta=-0.5,b=to4p1").description())
        .isEqualTo(
            "with threads=3, 5x2x3 (m x k x n), alpha = 1, beta = -0.5, B column-major at offset 4"
                + " padded by 1, small integers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                  | starts with its shape
          5x2                                 | starts with its shape
          5x2x3,gamma=2                       | 'gamma=2'
          5x2x3,alpha                         | key=value
          5x2x3,alpha=NaN                     | a finite number
          5x2x3,a=q                           | a layout is written
          5x2x3,a=s0                          | from 1 to
          5x2x3,values=purple                 | one of small, sparse
          99999999999x2x3                     | not a whole number
          70000x70000x1                       | would not fit
          2000000000x2000000000x1,a=s2000000000 | would not fit
          callers=4:5x2x3                     | needs mode=concurrent
          mode=concurrent:callers=9999:5x2x3  | from 1 to 256
          2x2x2,share=aliased,values=tiny-a   | cannot overlap
          """)
  void malformedTextIsRefusedWithTheCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TestCase.parse(text))
        .withMessageContaining(cause);
  }
}
