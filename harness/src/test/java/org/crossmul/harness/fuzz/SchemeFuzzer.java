package org.crossmul.harness.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.MultiplicationEngine;

/** Reads, proves and describes a scheme. Two form feeds cut an input into the three SMS files. */
public final class SchemeFuzzer {
  private static final EngineCatalog ENGINES =
      EngineCatalog.discover(SchemeFuzzer.class.getClassLoader());
  private static final EngineSpec SCHEME = EngineSpec.parse("scheme:leaf=naive");
  private static final List<String> NAMES = List.of("s_L.sms", "s_R.sms", "s_P.sms");

  private SchemeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    EngineSpec spec = SCHEME.with("file", write(input).toString());
    try (MultiplicationEngine engine = ENGINES.load(spec)) {
      SpecFuzzer.describe(engine);
    } catch (EngineException refusal) {
      Refusals.check(refusal);
    }
  }

  private static Path write(byte[] input) throws IOException {
    String[] parts = new String(input, ISO_8859_1).split("\f", -1);
    if (parts.length != NAMES.size()) {
      return FuzzFolder.write("whole", input);
    }
    FuzzFolder.write(NAMES.get(2), parts[2].getBytes(ISO_8859_1));
    FuzzFolder.write(NAMES.get(1), parts[1].getBytes(ISO_8859_1));
    return FuzzFolder.write(NAMES.get(0), parts[0].getBytes(ISO_8859_1));
  }
}
