package org.crossmul.harness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Consumer;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.gate.Thresholds;
import org.crossmul.harness.plan.Shard;
import org.crossmul.harness.plan.Sizes;
import org.crossmul.harness.plugins.DepsLine;

/** Reads one text as engine specs, as the value of each option with a syntax, and as //DEPS. */
public final class SpecFuzzer {
  private static final EngineCatalog ENGINES = enginesThatOpenNoFile();
  private static final List<Consumer<String>> PARSERS =
      List.of(
          SpecFuzzer::load,
          Sizes::parse,
          Shard::parse,
          text -> Thresholds.parse(List.of(text)),
          DepsLine::read);

  private SpecFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    for (Consumer<String> parser : PARSERS) {
      try {
        parser.accept(text);
      } catch (EngineException | UsageException refusal) {
        Refusals.check(refusal);
      }
    }
  }

  /** Asks what the harness asks before it runs an engine. */
  static void describe(AnyEngine engine) {
    engine.description();
    engine.details();
    engine.details(9, 8, 7);
    engine.errorModel().factor(9, 8, 7);
    engine.exactIntegerLimit(9, 8, 7);
  }

  private static void load(String text) {
    for (EngineSpec spec : EngineSpec.parseList(text)) {
      requireSameWhenReadBack(spec);
      for (NumberType type : NumberType.values()) {
        try (AnyEngine engine = ENGINES.load(type, spec)) {
          describe(engine);
        }
      }
    }
  }

  /** A worker gets its spec as text. */
  private static void requireSameWhenReadBack(EngineSpec spec) {
    try {
      if (!EngineSpec.parse(spec.toString()).equals(spec)) {
        throw new AssertionError(spec + " reads back as another spec");
      }
    } catch (EngineException e) {
      throw new AssertionError(spec + " cannot be read back", e);
    }
  }

  /** With {@code scheme:file=}, an input could name any file on the machine. */
  private static EngineCatalog enginesThatOpenNoFile() {
    EngineCatalog all = EngineCatalog.discover(SpecFuzzer.class.getClassLoader());
    EngineCatalog kept = EngineCatalog.empty();
    for (NumberType type : NumberType.values()) {
      for (String id : all.ids(type)) {
        kept = id.equals("scheme") ? kept : kept.with(type, id, () -> all.create(type, id));
      }
    }
    return kept;
  }
}
