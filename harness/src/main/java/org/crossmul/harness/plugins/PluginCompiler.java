package org.crossmul.harness.plugins;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.system.VectorModule;

/** Compiles a plugin's sources with this JVM's compiler. The result needs no service file. */
public final class PluginCompiler {
  private PluginCompiler() {}

  /** Returns whether this JVM has a compiler. */
  public static boolean isAvailable() {
    return ToolProvider.getSystemJavaCompiler() != null;
  }

  /** Returns the plugin with its sources compiled, if it has any. */
  public static Plugin compile(Plugin plugin) {
    if (plugin.sources().isEmpty()) {
      return plugin;
    }
    try {
      // Each JVM of a run has classes of its own.
      Path output = Files.createTempDirectory(Path.of(plugin.classPath().get(0)), "classes");
      runCompiler(plugin, output);
      List<String> classPath = new ArrayList<>(plugin.classPath());
      classPath.set(0, output.toString());
      return new Plugin(plugin.origin(), plugin.source(), classPath, classNames(output));
    } catch (IOException e) {
      throw new UsageException(plugin.source() + ": cannot compile it (" + e + ")", e);
    }
  }

  private static void runCompiler(Plugin plugin, Path output) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new UsageException(
          plugin.source() + ": this Java has no compiler; run with a JDK, or give a jar");
    }
    List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-d", output.toString()));
    options.addAll(VectorModule.flags());
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var sources = plugin.sources().stream().map(Path::of).map(JavaSource::new).toList();
    try (JavaFileManager files = new VisibleClasses(compiler, plugin.classPath())) {
      if (!compiler
          .getTask(Writer.nullWriter(), files, diagnostics, options, null, sources)
          .call()) {
        TempFolder.requireRoom(output);
        throw new UsageException(explain(plugin, diagnostics.getDiagnostics()));
      }
    }
  }

  private static String explain(Plugin plugin, List<Diagnostic<? extends JavaFileObject>> all) {
    var errors = all.stream().filter(d -> d.getKind() == Diagnostic.Kind.ERROR).toList();
    var first = errors.get(0);
    String place =
        first.getSource() == null
            ? plugin.source()
            : first.getSource().getName() + ":" + first.getLineNumber();
    String message = first.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
    String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more errors)" : "";
    return place + ": " + message + more + "\n" + wayOut(message);
  }

  /** An older compiler cannot tell newer Java from a mistake, so any error may mean that. */
  private static String wayOut(String message) {
    boolean lacksClass =
        message.matches(
            "package (?!java\\.|jdk\\.)\\S+ does not exist|cannot access .* not found"
                + "|cannot find symbol symbol: class (?!.* (java|jdk)\\.).*");
    return lacksClass
        ? "If it is in a library, "
            + ErrorText.BRING_A_LIBRARY
            + "; if in another source file, give --plugin the folder."
        : "JDK %s compiled it. If it needs another, name that with --jvm, or run Crossmul on it."
            .formatted(Runtime.version().feature());
  }

  private static List<String> classNames(Path output) {
    return PluginFiles.below(output, ".class").stream()
        .map(file -> output.relativize(file).toString())
        .map(name -> name.substring(0, name.lastIndexOf('.')).replace(File.separatorChar, '.'))
        .sorted()
        .toList();
  }
}
