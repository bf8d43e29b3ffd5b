package org.crossmul.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Matrix;
import org.crossmul.io.internal.npy.NpyHeader;
import org.crossmul.io.internal.write.OutputFormat;
import org.crossmul.io.internal.write.OutputMatrix;
import org.crossmul.reductions.exact.Rational;
import org.crossmul.reductions.exact.RationalMatrix;

class FilePropertiesTest {
  private static final List<String> SAMPLES =
      List.of(
          "%%MatrixMarket matrix coordinate real symmetric\n% c\n3 3 2\n1 1 1.5\n3 2 -2D1\n",
          "%%MatrixMarket matrix array integer skew-symmetric\n3 3\n1\n2\n3\n",
          "Title,,\n,a,b\n\"p\",1.5,2\nq,-3,2/3\n",
          "sep=;\nid;x\n1;1.234,5\n2;7\n",
          "  0 1\n0 1 2\n1 3 4\n",
          "A = [1 2;\n 3 4];\n",
          "array([[1, 2],\n [3, 4]], dtype=int8)\n",
          "# name: A\n# type: sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n1 2 3\n",
          "digraph {\na -> b -> c [weight=2];\n}\n",
          "p sp 2 1\na 1 2 5\n",
          "source target\na b 1\nb c {'weight': 2}\n",
          new String(NpyHeader.encode("<i2", 2, 2), ISO_8859_1) + "\1\0\2\0\3\0\4\0");

  private static final List<String> SPLINTERS =
      List.of(
          "",
          "",
          " ",
          "\t",
          "\n",
          "\r",
          ",",
          ";",
          "\"",
          "#",
          "%",
          "-",
          ".",
          "/",
          "0",
          "9",
          "e",
          "x",
          "\0",
          "\u001a",
          "\u00ff",
          "e99999",
          "nan",
          "2147483648",
          "99999999999999999999");

  private static byte[] written(OutputMatrix table, OutputFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(table, out);
    return out.toByteArray();
  }

  private static long[] bits(Matrix matrix) {
    return Arrays.stream(matrix.copy().data()).mapToLong(Double::doubleToLongBits).toArray();
  }

  @Provide
  Arbitrary<double[]> doubles() {
    return Arbitraries.oneOf(
            Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong())),
            Arbitraries.integers().between(-3, 3).map(Integer::doubleValue),
            Arbitraries.integers().between(-9999, 9999).map(i -> i / 1000.0),
            Arbitraries.of(-0.0, Double.MIN_VALUE, Double.MAX_VALUE, Double.NEGATIVE_INFINITY))
        .array(double[].class)
        .ofSize(25);
  }

  @Property(seed = "1", tries = 400, edgeCases = EdgeCasesMode.NONE)
  void doublesReadBackBitForBit(
      @ForAll("doubles") double[] data,
      @ForAll @IntRange(max = 5) int rows,
      @ForAll @IntRange(max = 5) int cols,
      @ForAll OutputFormat format)
      throws IOException {
    boolean declaresShape = format == OutputFormat.NPY || format == OutputFormat.MATRIX_MARKET;
    Assume.that(declaresShape || rows * cols > 0);
    Matrix matrix = Matrix.wrap(data, 0, rows, cols, 1, 5);

    Matrix back = Reading.of(written(OutputMatrix.of(matrix), format)).matrix();

    assertThat(List.of(back.rows(), back.cols())).containsExactly(rows, cols);
    assertThat(bits(back)).isEqualTo(bits(matrix));
  }

  @Provide
  Arbitrary<Rational[]> fractions() {
    BigInteger large = BigInteger.TEN.pow(40);
    return Combinators.combine(
            Arbitraries.bigIntegers().between(large.negate(), large),
            Arbitraries.bigIntegers().between(BigInteger.ONE, large))
        .as(Rational::of)
        .array(Rational[].class)
        .ofSize(6);
  }

  @Property(seed = "2", tries = 100, edgeCases = EdgeCasesMode.NONE)
  void fractionsReadBackFromEveryTextFormat(
      @ForAll("fractions") Rational[] cells, @ForAll OutputFormat format) throws IOException {
    Assume.that(format != OutputFormat.NPY);
    RationalMatrix matrix = RationalMatrix.of(2, 3, (i, j) -> cells[3 * i + j]);

    assertThat(Reading.of(written(OutputMatrix.of(matrix), format)).rationals()).isEqualTo(matrix);
  }

  @Provide
  Arbitrary<byte[]> damagedFiles() {
    Arbitrary<byte[]> plain = Arbitraries.of(SAMPLES).map(text -> text.getBytes(ISO_8859_1));
    Arbitrary<byte[]> wide = Arbitraries.of(SAMPLES).map(text -> text.getBytes(UTF_16));
    Arbitrary<byte[]> files =
        Arbitraries.oneOf(plain, plain, plain, wide, plain.map(Reading::gzip));
    return damage(Arbitraries.oneOf(files, damage(files), damage(damage(files))));
  }

  /** Replaces a stretch of the file, often an empty one and sometimes all the rest. */
  private static Arbitrary<byte[]> damage(Arbitrary<byte[]> files) {
    return Combinators.combine(
            files,
            Arbitraries.randomValue(random -> random.nextInt(1000)),
            Arbitraries.of(0, 0, 1, 1, 2, 5, 1000),
            Arbitraries.of(SPLINTERS))
        .as(
            (file, place, length, splinter) -> {
              StringBuilder text = new StringBuilder(new String(file, ISO_8859_1));
              int at = place % (text.length() + 1);
              return text.replace(at, at + length, splinter).toString().getBytes(ISO_8859_1);
            });
  }

  @Property(seed = "3", tries = 1500, edgeCases = EdgeCasesMode.NONE)
  void damageEndsInAMatrixOrAShortMessage(
      @ForAll("damagedFiles") byte[] file, @ForAll boolean edges) {
    Reading reading = Reading.of(file).as(edges ? InputFormat.EDGES : InputFormat.TABLE);
    for (Runnable use : List.<Runnable>of(reading::matrix, reading::rationals, reading::weights)) {
      Throwable thrown = catchThrowable(use::run);
      if (thrown != null) {
        assertThat(thrown).isInstanceOf(MatrixFileException.class);
        assertThat(thrown.getMessage())
            .startsWith("standard input:")
            .matches("\\P{Cntrl}{1,300}(\\n\\P{Cntrl}{1,200})?");
      }
    }
  }

  @Example
  void aDeclaredSizeAllocatesNothingUntilTheValuesCome() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Reading> cutShort =
        List.of(
            Reading.of("%%MatrixMarket matrix array real general\n4000 4000\n1\n"),
            Reading.of("%%MatrixMarket matrix coordinate real general\n4000 4000 2\n4000 1 1\n"),
            Reading.of(NpyHeader.encode("<f8", 4000, 4000)));
    for (Reading reading : cutShort) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Throwable thrown = catchThrowable(reading::matrix);
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;

      assertThat(thrown).isInstanceOf(MatrixFileException.class);
      assertThat(allocated).isLessThan(4000L * 4000 * Double.BYTES / 10);
    }
  }
}
