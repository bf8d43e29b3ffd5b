package org.crossmul.peers.cblas;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/**
 * What the harness wrote about a native plugin, in a folder on the plugin's class path.
 *
 * @param build the compiler, its version and flags; empty unless the harness compiled the library
 */
record KernelFolder(Path folder, String id, Path library, Map<String, String> build) {
  private static final String ID_FILE = "crossmul-kernel.id";
  private static final String FACTS_FILE = "crossmul-kernel.properties";

  /** Reads the folder that is on this class's class path. */
  static KernelFolder find() {
    URL idFile = Objects.requireNonNull(KernelFolder.class.getResource("/" + ID_FILE), ID_FILE);
    try {
      return read(Objects.requireNonNull(Path.of(idFile.toURI()).getParent()));
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KernelFolder read(Path folder) throws IOException {
    Properties facts = new Properties();
    try (Reader reader = Files.newBufferedReader(folder.resolve(FACTS_FILE))) {
      facts.load(reader);
    }
    Map<String, String> build = new TreeMap<>();
    facts.stringPropertyNames().forEach(key -> build.put(key, facts.getProperty(key)));
    Path library = folder.resolve(Objects.requireNonNull(build.remove("library")));
    build.remove("crc");
    return new KernelFolder(folder, Files.readString(folder.resolve(ID_FILE)), library, build);
  }

  /** Loads the library; {@code label} is what messages call it. */
  ProductLibrary load(String label) {
    if (Posix.isAvailable()) {
      Posix.forbidCoreFiles();
    }
    SharedLibrary shared = SharedLibrary.open(library.toString(), label);
    return new ProductLibrary(shared, List.of(Convention.values()), true);
  }
}
