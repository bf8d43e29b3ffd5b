package org.crossmul.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Holds the archive's table of licences against what its jars contain. */
class LicencesIT {
  private static final String FOLDER = Terminal.NAME + "/licenses/";
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");
  private static final Pattern LINK = Pattern.compile("]\\(([^)]+)\\)");
  private static final Pattern NATIVE =
      Pattern.compile(".*/(?:lib)?([a-zA-Z]+)[^/]*\\.(?:so[.\\d]*|dll|dylib|jnilib|a)");

  /** Only a full text has its disclaimer; a notice that points to one does not. */
  private static final Pattern DISCLAIMER = Pattern.compile("(?i)merchantab");

  @Test
  void everyLibraryInTheArchiveHasItsLicenceText() throws IOException {
    try (var archive = new ZipFile(Terminal.ZIP.toFile())) {
      Set<String> listed = new TreeSet<>();
      for (String row : read(archive, FOLDER + "README.md").lines().toList()) {
        if (row.startsWith("|") && LINK.matcher(row).find()) {
          NAME.matcher(row).results().forEach(name -> listed.add(name.group(1)));
          assertThat(texts(archive, row).stream().anyMatch(DISCLAIMER.asPredicate()))
              .as("a full text in %s", row)
              .isTrue();
        }
      }

      Map<String, String> artifacts = artifactsByClass();
      Set<String> found = new TreeSet<>();
      for (ZipEntry entry : archive.stream().filter(e -> e.getName().endsWith(".jar")).toList()) {
        addLibraries(archive.getInputStream(entry), artifacts, found);
      }
      assertThat(found).contains("picocli", "jna", "libjnidispatch", "libopenblas");
      assertThat(listed).as("distribution/src/licenses/README.md").containsAll(found);
    }
  }

  /** Returns the files that a row links to, where a link may name a folder. */
  private static List<String> texts(ZipFile archive, String row) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String link : LINK.matcher(row).results().map(match -> match.group(1)).toList()) {
      List<String> files =
          archive.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith(FOLDER + link) && !name.endsWith("/"))
              .toList();
      assertThat(files).as("the files at %s", link).isNotEmpty();
      for (String file : files) {
        texts.add(read(archive, file));
      }
    }
    return texts;
  }

  /** Adds the artifact of each class and the name of each native library, also in nested jars. */
  private static void addLibraries(
      InputStream jar, Map<String, String> artifacts, Set<String> found) throws IOException {
    var entries = new ZipInputStream(jar);
    for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
      String name = entry.getName();
      Matcher library = NATIVE.matcher(name);
      if (name.endsWith(".jar")) {
        addLibraries(entries, artifacts, found);
      } else if (library.matches()) {
        found.add("lib" + library.group(1));
      } else if (name.endsWith(".class") && !name.startsWith("org/crossmul/")) {
        assertThat(artifacts.get(name)).as("the dependency that has %s", name).isNotNull();
        found.add(artifacts.get(name));
      }
    }
  }

  /** In Maven's repository, a jar is at ARTIFACT/VERSION/FILE. */
  private static Map<String, String> artifactsByClass() throws IOException {
    Map<String, String> artifacts = new HashMap<>();
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (path.endsWith(".jar")) {
        String artifact = Path.of(path).getParent().getParent().getFileName().toString();
        try (var jar = new ZipFile(path)) {
          jar.stream().forEach(entry -> artifacts.putIfAbsent(entry.getName(), artifact));
        }
      }
    }
    return artifacts;
  }

  private static String read(ZipFile archive, String name) throws IOException {
    return new String(archive.getInputStream(archive.getEntry(name)).readAllBytes(), UTF_8);
  }
}
