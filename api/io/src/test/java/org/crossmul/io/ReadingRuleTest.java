package org.crossmul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crossmul.io.Reading.cells;

import java.util.Arrays;
import org.crossmul.io.internal.ReadSetting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What other programs write. In these tables ¶ is a line end, → a tab, · a space and ␣ a no-break
 * space.
 */
class ReadingRuleTest {
  private static Reading file(String text) {
    return Reading.of(
        text.replace('¶', '\n').replace('→', '\t').replace('␣', '\u00a0').replace('·', ' '));
  }

  private static Reading edges(String text) {
    return file(text).as(InputFormat.EDGES);
  }

  /** The weights of a graph, with 0 for no edge. */
  private static double[][] graph(Reading reading) {
    return Arrays.stream(reading.weights())
        .map(row -> Arrays.stream(row).map(x -> Double.isInfinite(x) ? 0 : x).toArray())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[5 2; 7 4]",
        "A = [5, 2;¶     7, 4];¶",
        "A = [ % costs¶5 2¶7 ...¶4¶]",
        "[[5 2]; [7 4]]",
        "Float64[5 2; 7 4]",
        "5 2;¶7 4",
        "5, 2;¶7, 4;",
        "[[5. 2.]¶ [7.¶  4.]]",
        "array([[5, 2],¶       [7, 4]], dtype=int32)",
        "a = np.array([[5, 2], [7, 4],])",
        "tensor([[5., 2.],¶        [7., 4.]])",
        "[¶ [¶  5,¶  2¶ ],¶ [¶  \"7\",¶  4¶ ]¶]",
        "{{5, 2}, {7, 4}}",
        "((5, 2), (7, 4))",
        "[(5, 2), (7, 4)]",
        "[5 2]¶[7 4]",
        "[5, 2],¶[7, 4]",
        "[Results]¶5 2¶7 4",
        "[m] [s]¶5 2¶7 4",
        "A =¶¶   5   2¶   7   4",
        "2×2 Matrix{Int64}:¶ 5  2¶ 7  4",
        "     [,1] [,2]¶[1,]    5    2¶[2,]    7    4",
        "V1 V2¶1 5 2¶2 7 4",
        "V1,V2¶3,5,2¶9,7,4",
        "height→width¶1→5→2¶2→7→4",
        "\"height\" \"width\"¶\"12\" 5 2¶\"3\" 7 4",
        "    height  width¶12       5      2¶3        7      4",
        "    a  b¶id      ¶12  5  2¶3   7  4",
        " Data¶ 5 2¶ 7 4",
        "\"My data\"¶5,2¶7,4",
        "Node weights¶5.0 2¶7 4",
        ",20,10¶10,5,2¶20,7,4",
        "zone;10;20¶10;5;2¶20;7;4",
        ",2019,2020¶17,5,2¶4,7,4",
        ",10,20¶0,5,2¶1,7,4",
        "V1→V2→¶1→5→2→¶2→7→4→",
        ",#a,b¶#a,5,2¶b,7,4",
        "# name: A¶# type: matrix¶# rows: 2¶# columns: 2¶ 5 2¶ 7 4¶¶",
        "# Created by Octave¶# name: A¶# type: int32 matrix¶# ndims: 2¶ 2 2¶  5¶  7¶  2¶  4",
        "# name: A¶# type: global sparse matrix¶# nnz: 4¶# rows: 2¶# columns: 2¶1 1 5¶2 1 7¶1 2 2¶2 2 4",
        "# name: A¶# type: adjacency matrix¶5 2¶7 4",
        "%%MatrixMarket matrix array float general¶2 2¶5¶7¶2¶4"
      })
  void readsEverySpellingOfOneMatrix(String text) {
    assertThat(file(text).doubles()).isDeepEqualTo(cells("5 2; 7 4"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 200;2 500,5¶3;4                                                | 1200 2500.5; 3 4
          a→1 200→7¶b→3→4 000 000                                          | 1200 7; 3 4000000
          1␣200 7¶3 4␣100                                                  | 1200 7; 3 4100
          1␣234,5¶7¶8                                                      | 1234.5; 7; 8
          1 000¶2 500                                                      | 1000; 2500
          1 200,2 500¶3 100,4 000                                          | 1200 2500; 3100 4000
          1,05¶2,25                                                        | 1.05; 2.25
          x;¶1,5;¶2,25;                                                    | 1.5; 2.25
          1,5;¶2;                                                          | 1.5; 2
          [5, 7]                                                           | 5; 7
          array([1, 2,¶ 3, 4])                                             | 1; 2; 3; 4
          b = [5 7];                                                       | 5 7
          [5; 7]                                                           | 5; 7
          [[ True False]]                                                  | 1 0
          %%MatrixMarket vector coordinate real general¶3 1¶2 7            | 0; 7; 0
          %%MatrixMarket vector array real general¶2 1¶5¶7                 | 5; 7
          % type: diagonal matrix¶% rows: 2¶% columns: 3¶5¶7               | 5 0 0; 0 7 0
          % name: x¶% type: scalar¶5                                       | 5
          ,10,20¶7,1,0.5¶3,2,1.5                                           | 1 0.5; 2 1.5
          weight,target,source¶4,b,a                                       | 0 4; 0 0
          start,end¶1,2¶2,3                                                | 1 2; 2 3
          x1,x2,source,target¶1,2,3,4                                      | 1 2 3 4
          source,target,weight¶1,2,4¶2,3,5                                 | 0 4 0; 0 0 5; 0 0 0
          % sym positive¶1 2 4¶2 1 4¶2 2 3                                 | 0 4; 4 3
          """)
  void readsWhatTheFileShows(String text, String expected) {
    assertThat(file(text).doubles()).isDeepEqualTo(cells(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,5¶2,25                     | 1 5; 2 25             | DECIMAL_COMMA | 1.5; 2.25
          1,5;¶2,25;                   | 1 5; 2 25             | DECIMAL_COMMA | 1.5; 2.25
          1,05¶2,25                    | 1.05; 2.25            | COMMAS        | 1 5; 2 25
          1 200¶2 500                  | 1 200; 2 500          | TABS          | 1200; 2500
          1,234.5¶2,500.5              | 1 234.5; 2 500.5      | TABS          | 1234.5; 2500.5
          1 200→2 500                  | 1200 2500             | SPACES        | 1 200 2 500
          1␣234¶2␣500                  | 1234; 2500            | SPACES        | 1 234; 2 500
          1 200,2 500                  | 1 200.2 500           | COMMAS        | 1200 2500
          Matrix A¶1 5 2¶2 7 4         | 1 5 2; 2 7 4          | LABELS        | 5 2; 7 4
          X,a,b¶1,5,2¶2,7,4            | 1 5 2; 2 7 4          | LABELS        | 5 2; 7 4
          V1→V2¶1→5→2¶2→7→4            | 5 2; 7 4              | NO_LABELS     | 1 5 2; 2 7 4
          2 2¶5 2¶7 4                  | 2 2; 5 2; 7 4         | HEADER        | 5 2; 7 4
          p,5,2¶#q,7,4                 | 5 2                   | NO_COMMENTS   | 5 2; 7 4
          p,5,2¶% up,7,4               | 5 2                   | NO_COMMENTS   | 5 2; 7 4
          from,to¶1,2¶2,1              | 0 1; 1 0              | TABLE_FORMAT  | 1 2; 2 1
          """)
  void namesTheOptionThatPicksTheOtherReadingOfATable(
      String text, String taken, ReadSetting option, String other) {
    Reading reading = file(text);

    assertThat(reading.doubles()).isDeepEqualTo(cells(taken));
    assertThat(reading.notes()).contains(option.inJava());
    assertThat(file(text).with(option).doubles()).isDeepEqualTo(cells(other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[1 2]¶ [3]]                                        | :2: row 2 has 1 value
          [[1 2 ... 8 9]¶ [1 2 ... 8 9]]                      | not printed
          [1 2 ... 8 9]                                       | not printed
          [[[1]], [[2]]]                                      | nested deeper
          [[1], 2]                                            | outside the brackets
          [1, [2]]                                            | nested deeper
          [1,,2]                                              | a value is missing
          [[1, null]]                                         | 'null' is not a number
          [1; 2;; 3; 4]                                       | semicolon
          [1 2; 3 4].T                                        | '.T' follows the matrix
          A = [1 2];¶B = [3 4];                               | :2: 'B = [3 4];' follows
          [[1, 2],¶ [3, 4]                                    | never closed
          {"data": [[1]]}                                     | JSON object
          []                                                  | no numbers
          1,000¶2,500                                         | withDecimalMark(POINT)
          1 - 2¶3 - 4                                         | is not a number
          % type: permutation matrix¶% size: 2¶2¶1            | 'permutation matrix'
          % type: complex matrix¶% rows: 1¶% columns: 1¶(1,2) | 'complex matrix'
          % type: matrix¶% ndims: 3¶1 1 2¶1¶2                 | two dimensions
          % type: matrix¶% rows: 2¶% columns: 1¶1             | the end of the file
          % name: a¶% type: scalar¶1¶% name: b¶% type: bool¶0 | 'a' and 'b'
          *Vertices 2¶*Arcs¶1 2                               | Pajek
          p sp 2 2¶a 1 2 5                                    | declares 2
          p sp 2 1¶a 1 3 5                                    | out of range
          digraph {¶subgraph x { a -> b }¶}                   | :2: expected
          digraph { edge [weight=2]; a -> b }                 | :1: expected
          """)
  void refusesWithTheCause(String text, String message) {
    assertThatThrownBy(file(text)::doubles)
        .isInstanceOf(MatrixFileException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a->b¶b->c 5",
        "a --> b;¶b => c: 5;",
        "a -> b¶c <- b 5",
        "1 to 2¶2 to 3 5",
        "source -> target¶\"New York\" -> Rio¶Rio -> Rome [weight=5]",
        "#java beta¶beta #go 5",
        "from,to,km¶a,#java,1¶#java,c,5",
        "#a,#b,1¶#b,#c,5",
        "# a b¶a,%b,1¶%b,c,5",
        "caller,callee¶a,b¶b,c,5",
        "gene_a gene_b¶p q¶q r 5",
        "node1 node2¶node2 node3 5",
        "start end 1¶end x 5",
        "to_city,from_city,km¶b,a,1¶c,b,5",
        "# target source weight¶2 1 1¶3 2 5",
        ",u,v,w¶0,5,6,1¶1,6,7,5",
        ",0,1,2¶0,5,6,1¶1,6,7,5",
        "id,u,v,w¶0,5,6,1¶1,6,7,5",
        "Unnamed: 0,source,target,km¶0,5,6,1¶1,6,7,5",
        "\"u\" \"v\" \"w\"¶\"1\" 5 6 1¶\"2\" 6 7 5",
        "\"u\" \"v\" \"w\"¶\"1\" \"a\" \"b\" 1¶\"2\" \"b\" \"c\" 5",
        "from to¶1 2 1¶2 3 5",
        "1 2;¶2 3 5;",
        "1 200→1¶200 300→5",
        "% asym positive¶% 2 3 3¶1 2 1 1700000000¶2 3 5 1700000001"
      })
  void readsEverySpellingOfOnePath(String text) {
    assertThat(graph(edges(text))).isDeepEqualTo(cells("0 1 0; 0 0 5; 0 0 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = true,
      textBlock =
          """
          ·# Undirected graph: x.txt¶# FromNodeId→ToNodeId¶0→1¶1→2    | 0 1 0; 1 0 1; 0 1 0
          % sym unweighted¶1 2¶2 3                                    | 0 1 0; 1 0 1; 0 1 0
          % bip unweighted¶1 1¶2 1                                    | 0 1 0; 1 0 1; 0 1 0
          c roads¶p edge 3 2¶e 1 2¶e 2 3                              | 0 1 0; 1 0 1; 0 1 0
          graph G { a -- b -- c }                                     | 0 1 0; 1 0 1; 0 1 0
          a <-> b¶b <-> c                                             | 0 1 0; 1 0 1; 0 1 0
          p sp 3 1¶a 1 2 5                                            | 0 5 0; 0 0 0; 0 0 0
          digraph {¶rankdir=LR; node [shape=box]¶a -> b // x¶c;¶}     | 0 1 0; 0 0 0; 0 0 0
          1 -> 2¶2 -> 3                                               | 0 1 0; 0 0 1; 0 0 0
          parent,child¶1,2¶2,3                                        | 0 1 0; 0 0 1; 0 0 0
          u,v,weight¶1,2,4¶2,3,5¶1,3,9                                | 0 4 9; 0 0 5; 0 0 0
          city,neighbour,km¶a,b,4¶b,c,5                               | 0 4 0; 0 0 5; 0 0 0
          u,v,w¶0,2,4¶2,0,5¶1,3,0                                     | 0 2 4; 2 0 5; 1 3 0
          Origin destination matrix¶0 2 4¶2 0 5¶1 3 0                 | 0 2 4; 2 0 5; 1 3 0
          ·# origin destination matrix¶0 2 4¶2 0 5¶1 3 0              | 0 2 4; 2 0 5; 1 3 0
          Graph with weights¶0 2 4¶2 0 5¶1 3 0                        | 0 2 4; 2 0 5; 1 3 0
          From A to B¶0 2¶2 0                                         | 0 2; 2 0
          node1,node2¶0,1¶1,0                                         | 0 1; 1 0
          ,start,end¶start,0,1¶end,0,0                                | 0 1; 0 0
          ·# Undirected graph¶0 1¶1 0                                 | 0 1; 1 0
          """)
  void takesAGraphForWhatItSaysItIsWhateverItsName(String text, String expected) {
    assertThat(graph(file(text))).isDeepEqualTo(cells(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          person,boss¶a,b¶b,c         | 5 | HEADER      | 3
          parent,child¶a,b¶b,c        | 3 | NO_HEADER   | 5
          9 2¶1 2¶2 3                 | 4 | HEADER      | 3
          a,b¶#java,b                 | 2 | NO_COMMENTS | 3
          a -> b¶#java -> b           | 2 | NO_COMMENTS | 3
          a #b¶#my note               | 4 | COMMENTS    | 2
          from to¶1 5 6¶2 6 7         | 4 | LABELS      | 3
          id,u2,w¶1,5,6¶2,6,7         | 4 | LABELS      | 3
          """)
  void namesTheOptionThatPicksTheOtherReadingOfAGraph(
      String text, int vertices, ReadSetting option, int other) {
    Reading reading = edges(text);

    assertThat(reading.weights().length).isEqualTo(vertices);
    assertThat(reading.notes()).contains(option.inJava());
    assertThat(edges(text).with(option).weights().length).isEqualTo(other);
  }

  @Test
  void saysThatASmallSquareTableMayListEdges() {
    Reading reading = file("1,2,4¶2,3,5¶1,3,20");

    assertThat(graph(reading)).isDeepEqualTo(cells("1 2 4; 2 3 5; 1 3 20"));
    assertThat(reading.notes()).contains(ReadSetting.EDGES_FORMAT.inJava());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1: 2 3¶2: 3",
        "(1, 2)¶(2, 3)",
        "[[1, 2],¶[2, 3]]",
        "1 | 2",
        "1 -> 2, 3",
        "a -> b¶b c",
        "New York -> Rio"
      })
  void takesNoOtherSyntaxForAVertex(String text) {
    assertThatThrownBy(edges(text)::weights).isInstanceOf(MatrixFileException.class);
  }
}
