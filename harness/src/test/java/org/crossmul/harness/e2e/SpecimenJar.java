package org.crossmul.harness.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;
import org.crossmul.harness.e2e.specimens.Specimen;

/** Packs the compiled specimens as a plugin. */
final class SpecimenJar {
  private SpecimenJar() {}

  /** Returns the engines and providers that are nested in these classes. */
  static List<Class<?>> in(Class<?>... collections) {
    return Stream.of(collections)
        .flatMap(collection -> Stream.of(collection.getClasses()))
        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
        .toList();
  }

  static String id(Class<?> specimen) {
    return specimen.getSimpleName().toLowerCase(Locale.ROOT);
  }

  static void write(Path jar, List<Class<?>> specimens) throws IOException {
    String folder = Specimen.class.getPackageName().replace('.', '/');
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> classes =
            Files.list(Jar.ROOT.resolve("harness/target/test-classes").resolve(folder))) {
      for (Path file : classes.toList()) {
        out.putNextEntry(new JarEntry(folder + "/" + file.getFileName()));
        Files.copy(file, out);
      }
      for (Class<?> service : List.of(MultiplicationEngine.class, OperationProvider.class)) {
        out.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
        out.write(
            specimens.stream()
                .filter(service::isAssignableFrom)
                .map(Class::getName)
                .collect(joining("\n"))
                .getBytes(UTF_8));
      }
    }
  }
}
