package org.crossmul.harness.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.crossmul.harness.console.UsageException;

/** Looks into the folders and jars that plugins are made of. What cannot be read is bad input. */
final class PluginFiles {
  private PluginFiles() {}

  /** Returns the jars and folders of a class path as {@code java} reads it, with {@code dir/*}. */
  static List<Path> ofClassPath(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .flatMap(entry -> ofEntry(entry).stream())
        .toList();
  }

  private static List<Path> ofEntry(String entry) {
    File file = new File(entry);
    boolean allJars = file.getName().equals("*");
    File named = allJars ? new File(Objects.requireNonNullElse(file.getParent(), ".")) : file;
    if (!named.exists()) {
      throw new UsageException(
          "--classpath: there is no %s; give jars, class folders or 'folder/*', with '%s' between them"
              .formatted(named, File.pathSeparator));
    }
    List<Path> found = allJars ? jars(named.toPath()) : List.of(named.toPath());
    if (found.isEmpty()) {
      throw new UsageException(
          "--classpath: " + named + " holds no jar; for classes, leave out the *");
    }
    return found;
  }

  /** Returns the jars that lie directly in a folder. */
  static List<Path> jars(Path folder) {
    return list(folder).stream().filter(file -> hasExtension(file, ".jar")).toList();
  }

  /** Returns the files of one kind in a folder and those below it, except hidden ones. */
  static List<Path> below(Path folder, String extension) {
    List<Path> found = new ArrayList<>();
    for (Path file : list(folder)) {
      if (file.getFileName().toString().startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(file)) {
        found.addAll(below(file, extension));
      } else if (hasExtension(file, extension)) {
        found.add(file);
      }
    }
    return found;
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UsageException(folder + ": cannot list the folder (" + e + ")", e);
    }
  }

  static boolean hasServiceFile(Path path) {
    Stream<String> files = Arrays.stream(ServiceType.values()).map(ServiceType::file);
    return Files.isDirectory(path)
        ? files.map(path::resolve).anyMatch(Files::isRegularFile)
        : inJar(path, jar -> files.anyMatch(file -> jar.getEntry(file) != null));
  }

  /** Refuses a library that is neither a folder nor a jar. */
  static void requireReadable(Path library) {
    if (!Files.isDirectory(library)) {
      inJar(library, jar -> true);
    }
  }

  private static boolean inJar(Path path, Predicate<ZipFile> question) {
    try (ZipFile jar = new ZipFile(path.toFile())) {
      return question.test(jar);
    } catch (IOException e) {
      throw new UsageException(path + " is not a readable jar (" + e.getMessage() + ")", e);
    }
  }

  static boolean hasExtension(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new UsageException(path + ": cannot read it (" + e + ")", e);
    }
  }
}
