package org.crossmul.harness.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.TempFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginPathsTest {
  private static final String ENGINE =
      """
      public class Mine extends org.crossmul.api.DenseEngine {
        public String id() { return "mine"; }
        protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
          %s
        }
      }
      """;

  @TempDir Path folder;
  private final TempFolder temp = TempFolder.create();
  private final List<String> notes = new ArrayList<>();

  @AfterEach
  void removeTheClasses() {
    temp.close();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Plugin find(Path path, String... classPath) {
    return new PluginPaths(List.of(classPath), temp, notes::add).at(path).get(0);
  }

  private Plugin compile(Path path, String... classPath) {
    return PluginCompiler.compile(find(path, classPath));
  }

  /** Returns a folder with the class {@code lib.Lib}. */
  private Path library(String members) throws IOException {
    Path source = write("Lib.java", "package lib; public class Lib {" + members + "}");
    return Path.of(compile(source).classPath().get(0));
  }

  private Path jar(String name, String entry, byte[] content) throws IOException {
    Path jar = write(name, "");
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry(entry));
      out.write(content);
    }
    return jar;
  }

  private Path libraryJar(String name, String members) throws IOException {
    return jar(
        name, "lib/Lib.class", Files.readAllBytes(library(members).resolve("lib/Lib.class")));
  }

  @Test
  void aFolderIsCompiledTogetherWithItsJarsAndWithoutHiddenFiles() throws IOException {
    libraryJar("src/jars/lib.jar", "");
    write("src/Mine.java", ENGINE.formatted("new deep.er.Part();"));
    write("src/deep/er/Part.java", "package deep.er; public class Part extends lib.Lib {}");
    write("src/deep/package-info.java", "@org.jspecify.annotations.NullMarked package deep;");
    write("src/module-info.java", "module mine { requires absent; }");
    write("src/.old/Mine.java", "not Java");
    write("src/" + ServiceType.ENGINE.file(), "Mine");

    assertThat(new PluginLoader().entries(find(folder.resolve("src")), notes::add))
        .map(ServiceEntry::className)
        .containsExactly("Mine");
    assertThat(notes).isEmpty();
  }

  @Test
  void aPluginsJarComesBeforeTheSourcesBesideIt() throws IOException {
    Path jar = jar("both/built.jar", ServiceType.ENGINE.file(), new byte[0]);
    write("both/Mine.java", "not Java");
    assertThat(find(jar.getParent()).classPath()).containsExactly(jar.toString());
    assertThat(notes).singleElement().asString().contains(".java files are left out");
  }

  @Test
  void aClassPathIsReadAsJavaReadsIt() throws IOException {
    Path one = jar("jars/one.jar", "a", new byte[0]);
    Path two = jar("jars/two.JAR", "b", new byte[0]);
    write("jars/notes.txt", "");
    String both = folder + File.pathSeparator + one.getParent() + File.separator + "*";
    assertThat(find(write("Mine.java", ""), both, one.toString()).classPath())
        .endsWith(folder.toString(), one.toString(), two.toString(), one.toString());
  }

  @ParameterizedTest
  @CsvSource({"absent.jar, there is no", "*, holds no jar", "Mine.java, is not a readable jar"})
  void aBadClassPathIsRefused(String entry, String message) throws IOException {
    Path source = write("Mine.java", "");
    assertThatThrownBy(() -> find(source, folder + File.separator + entry))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLibrarysServiceFileOffersNoEngine() throws IOException {
    Path library = jar("lib.jar", ServiceType.ENGINE.file(), "Other".getBytes(UTF_8));
    Plugin plugin = find(write("Mine.java", ENGINE.formatted("")), library.toString());
    assertThat(new PluginLoader().entries(plugin, notes::add)).hasSize(1);
    assertThat(notes).isEmpty();
  }

  @Test
  void theChecksumFollowsTheLibrariesButNotOtherFilesAmongThem() throws IOException {
    Path classes = library("");
    Path jar = libraryJar("lib.jar", "");
    Plugin plugin =
        compile(write("Mine.java", ENGINE.formatted("")), classes.toString(), jar.toString());
    String first = plugin.checksum();
    Files.writeString(classes.resolve("results.json"), "{}");
    assertThat(plugin.checksum()).isEqualTo(first);

    libraryJar("lib.jar", "int changed;");
    String second = plugin.checksum();
    Files.writeString(classes.resolve("lib/Lib.class"), "changed");
    assertThat(List.of(first, second, plugin.checksum())).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      new Jama.Matrix(1, 1);          | package Jama does not exist    | //DEPS
      picocli.CommandLine ofOurs;     | package picocli does not exist | --classpath
      new Part();                     | cannot find symbol             | give --plugin the folder
      java.lang.future.Segment s;     | does not exist                 | --jvm
      java.util.FutureList list;      | cannot find symbol             | --jvm
      """)
  void aCompileErrorHasItsPlaceAndTheWayOut(String statement, String error, String wayOut)
      throws IOException {
    Path source = write("Mine.java", ENGINE.formatted(statement));
    assertThatThrownBy(() -> compile(source))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(source + ":4: ")
        .hasMessageContainingAll(error, wayOut);
  }

  @Test
  void aFileMayHaveAnyNameAndAMainMethodOnTheTestKit() throws IOException {
    String main = "} public static void main(String[] args) { org.crossmul.testkit.Verifier kit;";
    assertThat(compile(write("@-d x; y.java", ENGINE.formatted(main))).classes())
        .containsExactly("Mine");
  }

  @Test
  void aLibraryThatIsMissingOrTooNewIsToldFromAnEnginesOwnException() throws IOException {
    Path classes = library("");
    Path source =
        write(
            "Mine.java",
            ENGINE.formatted(
                """
                if (m == 1) new Holder();
                try { Class.forName("Optional"); } catch (ClassNotFoundException e) { c[-1] = 0; }
                } static class Holder { static Object part = new lib.Lib(); } {"""));
    Plugin plugin = compile(source, classes.toString());
    Path lib = classes.resolve("lib/Lib.class");
    byte[] tooNew = Files.readAllBytes(lib);
    tooNew[7] = Byte.MAX_VALUE;

    Files.write(lib, tooNew);
    assertThat(missingClassAtSize(1, plugin)).get().asString().contains("lib/Lib", "--jvm");
    Files.delete(lib);
    assertThat(missingClassAtSize(1, plugin))
        .get()
        .asString()
        .contains("cannot load " + source, "the class lib.Lib is missing", "--classpath");
    assertThat(missingClassAtSize(2, plugin)).isEmpty();
  }

  private static Optional<String> missingClassAtSize(int n, Plugin plugin) {
    PluginLoader loader = new PluginLoader();
    ClassLoader ofTheTests = Thread.currentThread().getContextClassLoader();
    var entry = new ServiceEntry(plugin, ServiceType.ENGINE, "Mine");
    try (MultiplicationEngine engine = loader.create(entry, MultiplicationEngine.class)) {
      Matrix a = Matrix.identity(n);
      return loader.outsideCause(
          catchThrowable(() -> engine.multiply(1, a, a, 0, Matrix.zeros(n, n))));
    } finally {
      Thread.currentThread().setContextClassLoader(ofTheTests);
    }
  }
}
