package org.crossmul.harness.plugins;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.crossmul.api.MultiplicationEngine;

/**
 * Shows a plugin the JDK, the SPI and its own class path, and nothing else. So its libraries clash
 * neither with the harness's nor with another plugin's.
 */
final class PluginClassLoader extends URLClassLoader {
  private static final String SPI = MultiplicationEngine.class.getPackageName() + ".";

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
    return name.startsWith(SPI)
        ? MultiplicationEngine.class.getClassLoader().loadClass(name)
        : super.loadClass(name, resolve);
  }
}
