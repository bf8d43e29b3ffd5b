package org.crossmul.engines.scheme;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineException;
import org.crossmul.engines.scheme.Tables.Format;

@PropertyDefaults(tries = 100, edgeCases = EdgeCasesMode.NONE)
class FormatPropertiesTest {
  private static final String MARK = Character.toString(0xFEFF);

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("schemes");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @Provide
  Arbitrary<Tables> schemes() {
    Arbitrary<Integer> size = Arbitraries.integers().between(1, 3);
    return Combinators.combine(size, size, size, Arbitraries.longs())
        .filter((m, k, n, seed) -> m * k * n > 1)
        .as((m, k, n, seed) -> Tables.random(m, k, n, new Random(seed)));
  }

  @Provide
  Arbitrary<Function<String, byte[]>> encodings() {
    return Arbitraries.of(
        List.<Function<String, byte[]>>of(
            text -> text.getBytes(UTF_8),
            text -> text.strip().getBytes(UTF_8),
            text -> text.replace("\n", "\r\n").getBytes(UTF_8),
            text -> text.replace("\n", "\r").getBytes(UTF_8),
            text -> (MARK + text).getBytes(UTF_8),
            text -> (MARK + text).getBytes(UTF_16LE),
            text -> text.replace(" ", "\t").getBytes(UTF_8),
            text -> ("\n" + text.replace("\n", " \n\t\n  ")).getBytes(UTF_8),
            text -> ("# a comment\n#\n" + text + "# another\n").getBytes(UTF_8),
            text -> text.replace("-", "−").getBytes(UTF_8)));
  }

  @Property(seed = "1", tries = 200)
  void everyFormatGivesTheCoefficientsHoweverItIsSaved(
      @ForAll("schemes") Tables tables,
      @ForAll Format format,
      @ForAll("encodings") Function<String, byte[]> encoding)
      throws IOException {
    Path file = save(tables, format, encoding);
    Scheme scheme = SchemeFiles.read(file);
    Order order = Equations.prove(scheme, file).order();

    assertThat(scheme.size()).isEqualTo(new ProductSize(tables.m(), tables.k(), tables.n()));
    assertThat(scheme.products()).hasSize(tables.rank());
    for (int r = 0; r < tables.rank(); r++) {
      SchemeProduct read = scheme.products().get(r);
      List<LinearForm> forms =
          List.of(read.a(), read.b(), read.c().renumber(c -> order.byRows(c, scheme.size())));
      for (int side = 0; side < 3; side++) {
        int[] written = tables.products().get(r)[side];
        assertThat(dense(forms.get(side), written.length)).isEqualTo(written);
      }
    }
  }

  @Property(seed = "2")
  void anyChangedCoefficientFailsTheProof(
      @ForAll("schemes") Tables tables, @ForAll Format format, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    int[] weights = tables.products().get(random.nextInt(tables.rank()))[random.nextInt(3)];
    weights[random.nextInt(weights.length)] += 101;
    Path file = save(tables, format, text -> text.getBytes(UTF_8));

    assertThatThrownBy(() -> ProvenScheme.load(file))
        .isInstanceOf(DefectiveEngineException.class)
        .hasMessageContaining("should have");
  }

  @Property(seed = "3", tries = 200)
  void aTruncatedFileIsNeverTakenForTheScheme(
      @ForAll("schemes") Tables tables, @ForAll Format format, @ForAll long seed)
      throws IOException {
    Path file = save(tables, format, text -> text.getBytes(UTF_8));
    String text = Files.readString(file).strip();
    Files.writeString(file, text.substring(0, new Random(seed).nextInt(text.length())));

    // The first lines of an expression file may be a whole scheme of a smaller shape.
    loadOrExplain(file).ifPresent(scheme -> assertThat(scheme.rank()).isLessThan(tables.rank()));
  }

  @Property(seed = "4", tries = 600)
  void aDamagedFileIsReadOrExplained(
      @ForAll("schemes") Tables tables, @ForAll Format format, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Path file = save(tables, format, text -> text.getBytes(UTF_8));
    StringBuilder text = new StringBuilder(Files.readString(file));
    String noise = "0199 \n#-+*/.()[]{},:\"xeiabc^_\033";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(2), "" + noise.charAt(random.nextInt(noise.length())));
    }
    Files.writeString(file, text);

    loadOrExplain(file).ifPresent(scheme -> assertThat(scheme.rank()).isPositive());
  }

  private Optional<ProvenScheme> loadOrExplain(Path file) {
    try {
      return Optional.of(ProvenScheme.load(file));
    } catch (DefectiveEngineException e) {
      assertThat(e).hasMessageStartingWith(file.toString()).hasMessageContaining("should have");
    } catch (EngineException e) {
      assertThat(e.getMessage())
          .startsWith(folder.toString())
          .matches("\\P{C}+, line \\d+: \\P{C}+");
    }
    return Optional.empty();
  }

  private Path save(Tables tables, Format format, Function<String, byte[]> encoding)
      throws IOException {
    for (var file : tables.write(format).entrySet()) {
      Files.write(folder.resolve(file.getKey()), encoding.apply(file.getValue()));
    }
    return folder.resolve(format.file);
  }

  private static int[] dense(LinearForm form, int length) {
    int[] dense = new int[length];
    Arrays.setAll(
        dense, i -> form.coefficients().getOrDefault(i, Polynomial.ZERO).constant().intValue());
    return dense;
  }
}
