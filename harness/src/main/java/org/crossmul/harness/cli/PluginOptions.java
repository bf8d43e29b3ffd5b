package org.crossmul.harness.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crossmul.harness.console.UsageException;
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
          "Your engines: "
              + PluginPaths.FORMS
              + "; repeatable. plugins/ beside the jar is always read.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Libraries for your plugins, as for java: jars, class folders and 'folder/*'.")
  private List<String> classPath = new ArrayList<>();

  /** Returns every plugin: built in, beside the jar, and named here. */
  List<Plugin> all(TempFolder temp, Consumer<String> notes) {
    if (paths.isEmpty() && !classPath.isEmpty()) {
      throw new UsageException(
          "--classpath only adds libraries to a plugin; name one with --plugin");
    }
    return besideBuilds(temp, notes);
  }

  /** Returns every plugin for a gate, where the libraries may be for the builds alone. */
  List<Plugin> besideBuilds(TempFolder temp, Consumer<String> notes) {
    return new PluginPaths(classPath, temp, notes).all(paths);
  }

  /** Returns the plugins of one build in a gate. */
  List<Plugin> ofBuild(Path build, TempFolder temp, Consumer<String> notes) {
    return new PluginPaths(classPath, temp, notes).at(build);
  }

  /** Returns these options as they would be typed. */
  List<String> words() {
    return Stream.concat(
            paths.stream().flatMap(path -> Stream.of("--plugin", path.toString())),
            classPath.stream().flatMap(value -> Stream.of("--classpath", value)))
        .toList();
  }
}
