package org.crossmul.harness.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where to look for engines. */
final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description =
          "A jar, a folder of jars, or one .java file; repeatable. plugins/ beside the jar is always read.")
  List<Path> paths = new ArrayList<>();
}
