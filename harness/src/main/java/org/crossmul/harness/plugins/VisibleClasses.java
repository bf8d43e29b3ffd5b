package org.crossmul.harness.plugins;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.crossmul.api.MultiplicationEngine;

/**
 * Shows the compiler what {@link PluginClassLoader} will show the plugin, and none of the harness's
 * libraries. It adds JSpecify's annotations, and Crossmul's own classes for the sake of a {@code
 * main} method that calls the test kit.
 */
final class VisibleClasses extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final StandardJavaFileManager harness;

  VisibleClasses(JavaCompiler compiler, List<String> classPath) throws IOException {
    super(files(compiler, classPath));
    harness =
        files(compiler, List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
  }

  private static StandardJavaFileManager files(JavaCompiler compiler, List<String> classPath)
      throws IOException {
    StandardJavaFileManager files = compiler.getStandardFileManager(ignored -> {}, null, null);
    files.setLocation(StandardLocation.CLASS_PATH, classPath.stream().map(File::new).toList());
    // Otherwise sources that lie on the class path would be compiled too.
    files.setLocation(StandardLocation.SOURCE_PATH, List.of());
    return files;
  }

  /** Of two classes with one name, the compiler takes the first. */
  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    List<JavaFileObject> found = new ArrayList<>();
    if (!packageName.equals(MultiplicationEngine.class.getPackageName())) {
      super.list(location, packageName, kinds, recurse).forEach(found::add);
    }
    if (location == StandardLocation.CLASS_PATH
        && packageName.matches("org\\.(crossmul|jspecify)\\..*")) {
      harness.list(location, packageName, kinds, recurse).forEach(found::add);
    }
    return found;
  }

  @Override
  public void close() throws IOException {
    try (harness) {
      super.close();
    }
  }
}
