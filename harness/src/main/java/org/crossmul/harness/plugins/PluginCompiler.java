package org.crossmul.harness.plugins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plugins.Plugin.Origin;
import org.crossmul.harness.system.VectorModule;

/** Compiles one source file into a plugin that needs no service file. */
final class PluginCompiler {
  private PluginCompiler() {}

  static Plugin compile(Path file, Path output) {
    List<String> classPath = List.of(output.toString());
    try {
      runCompiler(file, output);
      return new Plugin(Origin.NAMED, file.toString(), classPath, classNames(output));
    } catch (IOException e) {
      throw new UsageException(file + ": cannot read it (" + e + ")", e);
    }
  }

  private static void runCompiler(Path file, Path output) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new UsageException(file + ": this Java has no compiler; run with a JDK, or give a jar");
    }
    List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-d", output.toString()));
    options.addAll(List.of("-classpath", System.getProperty("java.class.path")));
    options.addAll(VectorModule.flags());
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var source = List.of(new Source(file, decode(Files.readAllBytes(file))));
    if (!compiler.getTask(Writer.nullWriter(), null, diagnostics, options, null, source).call()) {
      var errors =
          diagnostics.getDiagnostics().stream()
              .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
              .toList();
      String message = errors.get(0).getMessage(Locale.ROOT).replaceAll("\\s+", " ");
      String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more errors)" : "";
      throw new UsageException(file + ":" + errors.get(0).getLineNumber() + ": " + message + more);
    }
  }

  /** Reads source as editors save it: UTF-8 or UTF-16 with a byte-order mark, or a code page. */
  private static String decode(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
      return new String(bytes, UTF_16);
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, ISO_8859_1);
    }
  }

  private static List<String> classNames(Path output) throws IOException {
    try (Stream<Path> files = Files.walk(output)) {
      return files
          .map(file -> output.relativize(file).toString())
          .filter(name -> name.endsWith(".class"))
          .map(name -> name.substring(0, name.lastIndexOf('.')).replace(File.separatorChar, '.'))
          .sorted()
          .toList();
    }
  }

  /** A source file whose name need not match that of its class. */
  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.equals("module-info");
    }
  }
}
