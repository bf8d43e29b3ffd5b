package org.crossmul.harness.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds a plugin jar from source, as a third party would. */
final class PluginJar {
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final List<String> services = new ArrayList<>();
  private final List<String> floatServices = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** Returns the source of a sound engine with extra members, and statements before its product. */
  static String source(String className, String idExpression, String members, String before) {
    return """
        import org.crossmul.api.*;

        public class %s extends DenseEngine {
          public String id() { return %s; }
          %s
          protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
            %s
            for (int i = 0; i < m; i++)
              for (int p = 0; p < k; p++)
                for (int j = 0; j < n; j++) c[i * n + j] += a[i * k + p] * b[p * n + j];
          }
        }
        """
        .formatted(className, idExpression, members, before);
  }

  /** Returns such a source for floats. */
  static String inFloat32(String source) {
    return source
        .replace("DenseEngine", "DenseFloatEngine")
        .replace("double", "float")
        .replaceAll("\\bMatrix\\b", "FloatMatrix");
  }

  PluginJar floatEngine(String id, String members, String before) {
    String className = "FloatEngine" + floatServices.size();
    floatServices.add(className);
    return type(className, inFloat32(source(className, '"' + id + '"', members, before)));
  }

  PluginJar engine(String id) {
    return engine(id, "", "");
  }

  PluginJar engine(String id, String members, String before) {
    String className = "Engine" + services.size();
    return service(className, source(className, '"' + id + '"', members, before));
  }

  PluginJar service(String className, String source) {
    services.add(className);
    return type(className, source);
  }

  PluginJar type(String className, String source) {
    sources.put(className, source);
    return this;
  }

  /** Compiles against a class, and leaves it out of the jar. */
  PluginJar without(String className) {
    leftOut.add(className + ".class");
    return this;
  }

  void writeTo(Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    Path classes = Files.createTempDirectory(jar.getParent(), "classes");
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-cp", Jar.BUILT.toString(), "-d", classes.toString()));
    for (var source : sources.entrySet()) {
      Path file = classes.resolve(source.getKey() + ".java");
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        String name = classes.relativize(file).toString();
        if (!leftOut.contains(name)) {
          out.putNextEntry(new JarEntry(name));
          Files.copy(file, out);
        }
      }
      writeService(out, "MultiplicationEngine", services);
      writeService(out, "FloatEngine", floatServices);
    }
  }

  private static void writeService(JarOutputStream out, String service, List<String> classes)
      throws IOException {
    if (!classes.isEmpty()) {
      out.putNextEntry(new JarEntry("META-INF/services/org.crossmul.api." + service));
      out.write(String.join("\n", classes).getBytes(UTF_8));
    }
  }
}
