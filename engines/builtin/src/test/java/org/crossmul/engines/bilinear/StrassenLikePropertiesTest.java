package org.crossmul.engines.bilinear;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.api.Engines;
import org.crossmul.api.MultiplicationEngine;

class StrassenLikePropertiesTest {
  @Provide
  Arbitrary<String> specs() {
    return Combinators.combine(
            Arbitraries.of("strassen", "winograd"),
            Arbitraries.of("cutoff=2", "cutoff=1", "levels=1", "levels=2"),
            Arbitraries.of(
                "",
                ",leaf=naive",
                ",leaf=[vector:kc=8]",
                ",leaf=winograd-1968",
                ",leaf=[winograd:levels=1]",
                ",scaling=true"))
        .as((id, depth, rest) -> id + ":" + depth + rest);
  }

  @Property(tries = 400, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void integersAtTheDeclaredLimitAreExact(
      @ForAll("specs") String spec,
      @ForAll @IntRange(max = 27) int m,
      @ForAll @IntRange(max = 27) int k,
      @ForAll @IntRange(max = 27) int n,
      @ForAll long seed) {
    try (MultiplicationEngine engine = Engines.load(spec)) {
      new Trial(engine, m, k, n, new Random(seed)).assertExactAtItsLimit();
    }
  }

  @Property(tries = 200, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void errorStaysWithinTheModel(
      @ForAll("specs") String spec,
      @ForAll @IntRange(max = 21) int m,
      @ForAll @IntRange(max = 21) int k,
      @ForAll @IntRange(max = 21) int n,
      @ForAll long seed) {
    try (MultiplicationEngine engine = Engines.load(spec)) {
      new Trial(engine, m, k, n, new Random(seed)).assertWithinItsBound();
    }
  }
}
