package org.crossmul.engines.classical;

import static org.crossmul.engines.Call.side;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.Call;

class ClassicalPropertiesTest {
  private static final EngineCatalog CATALOG = Engines.catalog();

  @Provide
  Arbitrary<String> specs() {
    return Arbitraries.of(
        "naive",
        "recursive",
        "recursive:cutoff=2",
        "tiled",
        "winograd-1968",
        "winograd-1968:scaling=true");
  }

  @Provide
  Arbitrary<Call> calls() {
    return Call.upTo(40);
  }

  @Provide
  Arbitrary<Call> severalTiles() {
    return Arbitraries.oneOf(
        Call.sized(side(120, 270), side(1, 70), side(1, 40)),
        Call.sized(side(1, 9), side(1, 70), side(500, 1100)));
  }

  @Property(seed = "1", tries = 400)
  void smallIntegersMultiplyExactlyInAnyLayout(
      @ForAll("specs") String spec, @ForAll("calls") Call call) {
    assertExact(spec, call);
  }

  @Property(seed = "2", tries = 40)
  void tilesCoverTheProductOnAnyNumberOfThreads(
      @ForAll("severalTiles") Call call, @ForAll("threads") int threads) {
    assertExact("tiled:threads=" + threads, call);
  }

  @Provide
  Arbitrary<Integer> threads() {
    return Arbitraries.of(1, 2, 3, 17);
  }

  private static void assertExact(String spec, Call call) {
    try (MultiplicationEngine engine = CATALOG.load(EngineSpec.parse(spec))) {
      call.assertExactIn(engine);
    }
  }
}
