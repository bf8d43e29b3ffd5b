package org.crossmul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static Reading edges(String text) {
    return Reading.of(text).as(InputFormat.EDGES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1\n1 2 2.5\n",
        "2 3 2.5\n1 2 1\n",
        "# sparse\n10\t20\t1\n% more\n\n20\t100\t2.5\n",
        "b a # plain\na c 2.5\n",
        "source,target,weight\nb,a,1\na,c,2.5\n",
        "Roads\n\nFrom;To;km\nb;a;1\na;c;2,5\n",
        "city,neighbour,km\nb,a,1\na,c,2.5\n",
        "weight,target,source\n1,a,b\n2.5,c,a\n",
        "Source,Target,Type,Id,Weight\n0,1,Directed,0,1\n1,2,Directed,1,2.5\n",
        ",from,to,remark,km\n0,7,8,fine,1\n1,8,9,,2.5\n",
        "Places,,Cost\nfrom,to,km\nb,a,1\na,c,2.5\n",
        "x,old mill\nold\u00a0mill,y,2.5\n",
        "u v\n0 1\n1 2 2.5\n",
        "New York,Rio\nRio,San José,2.5\n",
        "\"New York\" Rio\nRio \"San José\" 2.5\n",
        "0 1 {}\n1 2 {'weight': 2.5, 'colour': 'red'}\n",
        "a b {'weight': 1, 'k': 0}\nb c {'k': 1, 'weight': np.float64(2.5)}\n",
        "0.000e+00 1.000e+00 1.000e+00\n1 2.0 2.500e+00\n",
        "a caf\u00e9\ncafe\u0301 b 2.5\n"
      })
  void readsEverySpellingOfOnePath(String text) {
    assertThat(edges(text).doubles()).isDeepEqualTo(cells("0 1 0; 0 0 2.5; 0 0 0"));
  }

  @Test
  void saysWhichRowIsWhichVertex() {
    assertThat(notesOn("1 2\n2 3\n")).contains("the vertices 1 to 3");
    assertThat(notesOn("100 9\n9 20\n")).contains("the vertices 9, 20, 100");
    assertThat(notesOn("z 1\n1 a\u001b\n")).contains("the vertices z, 1, a<U+001B>");
  }

  private static String notesOn(String text) {
    Reading reading = edges(text);
    reading.weights();
    return reading.notes();
  }

  @Test
  void keepsAFirstEdgeBetweenNames() {
    assertThat(edges("start end\nend x\n").doubles().length).isEqualTo(3);
    assertThat(edges("from to\nx y\n").header(false).doubles().length).isEqualTo(4);
    assertThat(edges("p q\nx y\n").header(true).doubles().length).isEqualTo(2);
  }

  @Test
  void keepsZeroWeightsAndTheLightestOfParallelEdges() {
    double none = Double.POSITIVE_INFINITY;

    assertThat(edges("a b 0\nb a 7\nb a 2\nb a 3\n").weights())
        .isDeepEqualTo(new double[][] {{none, 0}, {2, none}});
  }

  @Test
  void saysWhatItSkipsOrAssumes() {
    assertThat(notesOn("from,to,kind\n1,2,road\n")).contains("skipped the columns 'kind'");
    assertThat(notesOn("1,2,5\n2,3,\n")).contains("gave the weight 1 to 1 edge");
    assertThatThrownBy(edges("from,to,km,minutes\n1,2,3,4\n")::weights)
        .hasMessageContaining("name one 'weight'");
  }

  @Test
  void refusesALineThatIsNoEdge() {
    assertThatThrownBy(edges("1 2\n3\n")::weights).hasMessageContaining(":2: expected 'from to'");
    assertThatThrownBy(edges("1 2 3 4\n")::weights).hasMessageContaining(":1: expected 'from to'");
    assertThatThrownBy(edges("1 2 heavy\n")::weights).hasMessageContaining(":1: 'heavy' is not");
    assertThatThrownBy(edges("1 2\n2 3 nan\n")::weights).hasMessageContaining(":2: the weight");
    assertThatThrownBy(edges("# none\n")::weights).hasMessageContaining("no edges");
  }

  @Test
  void refusesMoreVerticesThanAMatrixHolds() {
    String text =
        IntStream.range(0, 25_000)
            .mapToObj(i -> 2 * i + " " + (2 * i + 1))
            .collect(Collectors.joining("\n"));

    assertThatThrownBy(edges(text)::weights).hasMessageContaining("(50000x50000) needs 37.3 GiB");
  }
}
