package org.crossmul.harness.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.TempFolder;

/**
 * Turns a C file or a shared library into the class path of a plugin: a folder that describes the
 * library, and the adapter's jar, which reads that folder and calls the library.
 */
public final class NativePlugins {
  private static final Pattern EXTENSION = Pattern.compile("\\.(c|(?i:so(\\.\\d+)*|dylib|dll))$");
  private static final int LONGEST_ID = 64;
  private static final Duration LOADING_LIMIT = Duration.ofMinutes(1);

  private static final String ADAPTER = "native-adapter.jar";
  private static final String PROBE = "org.crossmul.peers.cblas.KernelProbe";
  private static final String ID_FILE = "crossmul-kernel.id";
  private static final String FACTS_FILE = "crossmul-kernel.properties";

  private NativePlugins() {}

  /** Returns whether {@code path} is named like a C file or a shared library. */
  public static boolean accepts(Path path) {
    return EXTENSION.matcher(path.toString()).find() && !Files.isDirectory(path);
  }

  /**
   * Compiles the file if it is C, and has a child JVM find its number types.
   *
   * @return a class path whose first entry has the service files
   * @throws UsageException if it does not compile or load, or has no known symbol
   */
  public static List<String> classPath(Path file, TempFolder temp, Consumer<String> notes) {
    Path folder = temp.newFolder();
    Path scratch = temp.newFolder();
    try {
      List<String> classPath = List.of(folder.toString(), unpackAdapter(file, scratch).toString());
      Properties facts = new Properties();
      if (file.toString().endsWith(".c")) {
        String library = System.mapLibraryName("kernel");
        facts.putAll(
            NativeCompiler.of(System.getenv())
                .compile(file, folder.resolve(library), scratch, notes));
        facts.put("library", library);
      } else {
        // It stays where it is, since it may find its dependencies from there.
        facts.putAll(Map.of("library", file.toAbsolutePath().toString(), "crc", checksum(file)));
      }
      store(facts, folder.resolve(FACTS_FILE));
      nameAfter(file, classPath);
      probe(file, classPath, scratch);
      return classPath;
    } catch (IOException e) {
      throw new UsageException(file + ": cannot make a plugin of it (" + e + ")", e);
    }
  }

  /** Gives the plugin on {@code classPath} the id that goes with the name of {@code file}. */
  public static void nameAfter(Path file, List<String> classPath) {
    try {
      Files.writeString(Path.of(classPath.get(0), ID_FILE), id(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the words to put before a command with these options, so that it compiles C alike. */
  public static List<String> environmentFor(List<String> options) {
    List<String> settings =
        Stream.of("CC", "CFLAGS")
            .filter(name -> !System.getenv().getOrDefault(name, "").isBlank())
            .map(name -> name + "=" + System.getenv(name))
            .toList();
    boolean matters = !settings.isEmpty() && options.stream().anyMatch(word -> word.endsWith(".c"));
    return matters ? Stream.concat(Stream.of("env"), settings.stream()).toList() : List.of();
  }

  /** The file's name without {@code lib} and the extension, in the characters of an id. */
  static String id(Path file) {
    String id =
        EXTENSION
            .matcher(String.valueOf(file.getFileName()))
            .replaceFirst("")
            .replaceFirst("^lib(?=.)", "")
            .replaceAll("[^A-Za-z0-9._-]+", "-")
            .replaceFirst("^[._-]+", "");
    return id.isEmpty() ? "kernel" : id.substring(0, Math.min(LONGEST_ID, id.length()));
  }

  private static Path unpackAdapter(Path file, Path folder) throws IOException {
    try (InputStream jar = NativePlugins.class.getResourceAsStream(ADAPTER)) {
      if (jar == null) {
        throw new UsageException(
            file + ": this build has no adapter for native code; build it with 'mvn package'");
      }
      Files.copy(jar, folder.resolve(ADAPTER));
      return folder.resolve(ADAPTER);
    }
  }

  /** It makes the plugin's own checksum, which is that of its folder, follow the library. */
  private static String checksum(Path library) throws IOException {
    try (var bytes = new CheckedInputStream(Files.newInputStream(library), new CRC32())) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(bytes.getChecksum().getValue());
    }
  }

  /** Leaves out the date, which would give each run another checksum. */
  private static void store(Properties facts, Path file) throws IOException {
    StringWriter text = new StringWriter();
    facts.store(text, null);
    Files.write(file, text.toString().lines().filter(line -> !line.startsWith("#")).toList());
  }

  private static void probe(Path file, List<String> classPath, Path scratch) throws IOException {
    String plugin = String.join(File.pathSeparator, classPath);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // These tell JNA where to unpack itself, as they do in the workers.
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.matches("jna\\..*|java\\.io\\.tmpdir"))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:TieredStopAtLevel=1",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + scratch.resolve("crash.log"),
            "-cp",
            plugin + File.pathSeparator + System.getProperty("java.class.path"),
            PROBE,
            file.toString()));
    ToolRun run = ToolRun.of(command, file + ": loading it", LOADING_LIMIT, scratch);
    if (run.status() == ExitStatus.USAGE && !run.output().isEmpty()) {
      throw new UsageException(run.output());
    }
    if (run.status() != 0 || !Files.isDirectory(Path.of(classPath.get(0), "META-INF"))) {
      // A JVM's own report of a crash has a # on every line.
      String printed =
          run.output()
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> "\n" + line)
              .collect(Collectors.joining());
      throw new UsageException(
          "%s ended the process that loaded it; check the code that runs on loading%s"
              .formatted(file, printed));
    }
  }
}
