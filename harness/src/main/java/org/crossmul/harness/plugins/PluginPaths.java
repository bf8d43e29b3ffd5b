package org.crossmul.harness.plugins;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plugins.Plugin.Origin;
import org.crossmul.harness.system.TempFolder;

/** Turns the paths that the user gave into plugins, without running any of their code. */
public final class PluginPaths {
  private static final String SERVICE_FILES =
      ServiceType.ENGINE.file() + " or " + ServiceType.FLOAT_ENGINE.type().getName();

  private final TempFolder temp;
  private final Consumer<String> notes;
  private final Set<Path> seen = new HashSet<>();

  private PluginPaths(TempFolder temp, Consumer<String> notes) {
    this.temp = temp;
    this.notes = notes;
  }

  /** Returns the built-in plugin, those beside the jar and the named ones, each file once. */
  public static List<Plugin> all(List<Path> named, TempFolder temp, Consumer<String> notes) {
    PluginPaths paths = new PluginPaths(temp, notes);
    List<Plugin> users = named.stream().flatMap(path -> paths.resolve(path).stream()).toList();
    List<Plugin> plugins = new ArrayList<>(List.of(Plugin.BUILT_IN));
    bundledFolder().ifPresent(folder -> plugins.addAll(paths.inFolder(folder, Origin.BUNDLED)));
    plugins.addAll(users);
    return plugins;
  }

  /** Returns the plugins at one path that the user named. */
  public static List<Plugin> at(Path path, TempFolder temp, Consumer<String> notes) {
    return new PluginPaths(temp, notes).resolve(path);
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

  private List<Plugin> resolve(Path path) {
    if (!Files.exists(path)) {
      throw new UsageException(path + ": no such plugin; give a jar, a folder or a .java file");
    }
    if (!isNew(path)) {
      return List.of();
    }
    if (hasExtension(path, ".java") && !Files.isDirectory(path)) {
      return List.of(PluginCompiler.compile(path, temp.newFolder()));
    }
    if (hasServiceFile(path)) {
      return List.of(plugin(Origin.NAMED, path, List.of()));
    }
    if (!Files.isDirectory(path)) {
      throw new UsageException(
          path + " holds no engine: it has no " + SERVICE_FILES + " naming a class");
    }
    if (jars(path).stream().noneMatch(PluginPaths::hasServiceFile)) {
      throw new UsageException(path + " holds no engine: no jar in it has a " + SERVICE_FILES);
    }
    return inFolder(path, Origin.NAMED);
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
        .map(jar -> plugin(origin, jar, libraries))
        .toList();
  }

  private static Plugin plugin(Origin origin, Path main, List<Path> libraries) {
    List<String> classPath =
        Stream.concat(Stream.of(main), libraries.stream())
            .map(path -> path.toAbsolutePath().toString())
            .toList();
    String source = origin == Origin.BUNDLED ? "plugins/" + main.getFileName() : main.toString();
    return new Plugin(origin, source, classPath, List.of());
  }

  private static List<Path> jars(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> hasExtension(file, ".jar")).sorted().toList();
    } catch (IOException e) {
      throw new UsageException(folder + ": cannot list the folder (" + e + ")", e);
    }
  }

  private static boolean hasServiceFile(Path path) {
    Stream<String> files = Arrays.stream(ServiceType.values()).map(ServiceType::file);
    if (Files.isDirectory(path)) {
      return files.map(path::resolve).anyMatch(Files::isRegularFile);
    }
    try (ZipFile jar = new ZipFile(path.toFile())) {
      return files.anyMatch(file -> jar.getEntry(file) != null);
    } catch (IOException e) {
      throw new UsageException(path + " is not a readable jar (" + e.getMessage() + ")", e);
    }
  }

  private static boolean hasExtension(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private boolean isNew(Path path) {
    try {
      return seen.add(path.toRealPath());
    } catch (IOException e) {
      throw new UsageException(path + ": cannot read it (" + e + ")", e);
    }
  }
}
