package org.crossmul.harness.e2e;

import java.io.IOException;
import java.nio.file.Path;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty folder with the jar in it. */
abstract class EndToEnd {
  @TempDir Path folder;
  Jar jar;

  @BeforeEach
  final void copyTheJar() throws IOException {
    jar = new Jar(folder);
  }

  static Verdict verdict(Results results, String engine) {
    return results.verdict(engine, Results.MULTIPLY).orElseThrow();
  }
}
