package org.crossmul.harness.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.crossmul.api.MultiplicationEngine;

/**
 * Shows a plugin the JDK, the SPI and its own class path, and nothing else. So its libraries clash
 * neither with the harness's nor with another plugin's.
 */
final class PluginClassLoader extends URLClassLoader {
  private static final String SPI = MultiplicationEngine.class.getPackageName() + ".";

  private final Map<String, Throwable> failures = new ConcurrentHashMap<>();

  static {
    registerAsParallelCapable();
  }

  PluginClassLoader(List<String> classPath) {
    super(
        classPath.stream().map(PluginClassLoader::url).toArray(URL[]::new),
        getPlatformClassLoader());
  }

  private static URL url(String path) {
    try {
      return Path.of(path).toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The SPI always comes from the harness, even when the plugin carries a copy. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    try {
      return name.startsWith(SPI)
          ? MultiplicationEngine.class.getClassLoader().loadClass(name)
          : super.loadClass(name, resolve);
    } catch (ClassNotFoundException | UnsupportedClassVersionError e) {
      failures.put(name, e);
      throw e;
    }
  }

  /** Returns why a class could not be loaded, if it was asked for in vain. */
  Optional<Throwable> failure(String className) {
    return Optional.ofNullable(failures.get(className));
  }

  /** Returns a view of this loader without the libraries' service files, which name no plugin. */
  ClassLoader withOwnServices() {
    return new URLClassLoader(new URL[] {getURLs()[0]}, this) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
      }
    };
  }
}
