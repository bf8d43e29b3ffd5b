package org.crossmul.harness.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.PluginPaths;
import org.crossmul.harness.system.TempFolder;
import picocli.CommandLine.Option;

/** Where to look for engines. */
final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description =
          "A jar, a folder of jars, or one .java file; repeatable. plugins/ beside the jar is always read.")
  private List<Path> paths = new ArrayList<>();

  /** Returns every plugin: built in, beside the jar, and named here. */
  List<Plugin> all(TempFolder temp, Consumer<String> notes) {
    return PluginPaths.all(paths, temp, notes);
  }

  /** Returns these options as they would be typed. */
  List<String> words() {
    return paths.stream().flatMap(path -> Stream.of("--plugin", path.toString())).toList();
  }
}
