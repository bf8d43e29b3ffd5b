package org.crossmul.harness.plugins;

import static org.crossmul.harness.plugins.PluginFiles.below;
import static org.crossmul.harness.plugins.PluginFiles.hasExtension;
import static org.crossmul.harness.plugins.PluginFiles.hasServiceFile;
import static org.crossmul.harness.plugins.PluginFiles.jars;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.kernels.NativePlugins;
import org.crossmul.harness.plugins.Plugin.Origin;
import org.crossmul.harness.system.TempFolder;

/** Turns the paths that the user gave into plugins, and runs none of their code in this JVM. */
public final class PluginPaths {
  /** What a plugin may be, for messages and help. */
  public static final String FORMS =
      "a .java file, a jar, a folder of either, a .c file or a shared library";

  private static final String SERVICE_FILES =
      ServiceType.ENGINE.file() + " or " + ServiceType.FLOAT_ENGINE.type().getName();

  private final List<Path> classPath;
  private final TempFolder temp;
  private final Consumer<String> notes;
  private final Set<Path> seen = new HashSet<>();

  /**
   * Starts a search, which finds each file once.
   *
   * @param classPath the values of {@code --classpath}: libraries for every plugin that is named
   */
  public PluginPaths(List<String> classPath, TempFolder temp, Consumer<String> notes) {
    this.classPath =
        classPath.stream().flatMap(value -> PluginFiles.ofClassPath(value).stream()).toList();
    this.classPath.forEach(PluginFiles::requireReadable);
    this.temp = temp;
    this.notes = notes;
  }

  /** Returns the built-in plugin, those beside the jar and the named ones. */
  public List<Plugin> all(List<Path> named) {
    List<Plugin> users = named.stream().flatMap(path -> at(path).stream()).toList();
    List<Plugin> plugins = new ArrayList<>(List.of(Plugin.BUILT_IN));
    bundledFolder().ifPresent(folder -> plugins.addAll(inFolder(folder, Origin.BUNDLED)));
    plugins.addAll(users);
    return plugins;
  }

  private static Optional<Path> bundledFolder() {
    try {
      var location = PluginPaths.class.getProtectionDomain().getCodeSource().getLocation();
      Path jar = Path.of(location.toURI());
      return Optional.of(jar.resolveSibling("plugins"))
          .filter(folder -> Files.isRegularFile(jar) && Files.isDirectory(folder));
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the plugins at one path that the user named. */
  public List<Plugin> at(Path path) {
    if (!Files.exists(path)) {
      throw new UsageException(path + ": no such plugin; give " + FORMS);
    }
    if (!isNew(path)) {
      return List.of();
    }
    if (Files.isDirectory(path)) {
      return atFolder(path);
    }
    if (hasExtension(path, ".java")) {
      return List.of(ofSources(path, List.of(path), List.of()));
    }
    if (NativePlugins.accepts(path)) {
      List<String> adapter = NativePlugins.classPath(path, temp, notes);
      return List.of(new Plugin(Origin.NAMED, path.toString(), adapter, List.of()));
    }
    if (!isPluginJar(path)) {
      throw new UsageException(
          path
              + " holds no engine: it has no "
              + SERVICE_FILES
              + " naming a class; if it is a library, give it to --classpath");
    }
    return List.of(compiled(Origin.NAMED, path, List.of()));
  }

  /** A file of no known form is tried as a jar. */
  private static boolean isPluginJar(Path file) {
    try {
      return hasServiceFile(file);
    } catch (UsageException unreadable) {
      throw new UsageException(unreadable.getMessage() + "; give " + FORMS, unreadable);
    }
  }

  /** A plugin that is already built comes before any sources that lie with it. */
  private List<Plugin> atFolder(Path folder) {
    List<Path> sources =
        below(folder, ".java").stream().filter(file -> !file.endsWith("module-info.java")).toList();
    if (hasServiceFile(folder) && (sources.isEmpty() || !below(folder, ".class").isEmpty())) {
      return List.of(compiled(Origin.NAMED, folder, List.of()));
    }
    if (jars(folder).stream().anyMatch(PluginFiles::hasServiceFile)) {
      if (!sources.isEmpty()) {
        notes.accept(
            folder
                + " holds a plugin's jar, so its .java files are left out; to compile them, move the jar to --classpath");
      }
      return inFolder(folder, Origin.NAMED);
    }
    if (sources.isEmpty()) {
      throw new UsageException(
          folder
              + " holds no engine: it has no .java file, and no classes or jar with a "
              + SERVICE_FILES);
    }
    return List.of(ofSources(folder, sources, below(folder, ".jar")));
  }

  private Plugin ofSources(Path named, List<Path> sources, List<Path> jars) {
    List<Coordinates> wanted =
        sources.stream().flatMap(file -> new JavaSource(file).dependencies().stream()).toList();
    List<Path> libraries = new ArrayList<>(jars);
    if (!wanted.isEmpty()) {
      libraries.addAll(LibraryResolver.jars(wanted, notes));
    }
    libraries.forEach(PluginFiles::requireReadable);
    return new Plugin(
        Origin.NAMED,
        named.toString(),
        classPath(Origin.NAMED, temp.newFolder(), libraries),
        List.of(),
        sources.stream().map(Path::toString).toList());
  }

  /** Each jar with a service file is a plugin; the folder's other jars are its libraries. */
  private List<Plugin> inFolder(Path folder, Origin origin) {
    List<Path> pluginJars = new ArrayList<>();
    List<Path> libraries = new ArrayList<>();
    for (Path jar : jars(folder)) {
      try {
        (hasServiceFile(jar) ? pluginJars : libraries).add(jar);
      } catch (UsageException unreadable) {
        if (origin == Origin.NAMED) {
          throw unreadable;
        }
        notes.accept("skipped " + unreadable.getMessage());
      }
    }
    return pluginJars.stream()
        .filter(this::isNew)
        .map(jar -> compiled(origin, jar, libraries))
        .toList();
  }

  private Plugin compiled(Origin origin, Path main, List<Path> libraries) {
    String source = origin == Origin.BUNDLED ? "plugins/" + main.getFileName() : main.toString();
    return new Plugin(origin, source, classPath(origin, main, libraries), List.of());
  }

  /** {@code --classpath} comes before the plugin's own libraries, so that it can replace one. */
  private List<String> classPath(Origin origin, Path main, List<Path> libraries) {
    List<Path> paths = new ArrayList<>(List.of(main));
    if (origin == Origin.NAMED) {
      paths.addAll(classPath);
    }
    paths.addAll(libraries);
    return paths.stream().map(path -> path.toAbsolutePath().toString()).toList();
  }

  private boolean isNew(Path path) {
    return seen.add(PluginFiles.realPath(path));
  }
}
