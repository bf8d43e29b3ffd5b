package org.crossmul.peers.cblas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.crossmul.api.EngineException;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.NumberType;

/** A program that loads a native plugin, and writes a service file for each type that it has. */
public final class KernelProbe {
  private static final int REFUSED = 2;

  private KernelProbe() {}

  /** Takes the user's name for the plugin. If that cannot be used, prints why and exits with 2. */
  public static void main(String[] args) throws IOException {
    KernelFolder kernel = KernelFolder.find();
    try {
      SharedLibrary.requireJna();
      writeServiceFiles(kernel.load(args[0]).types(), kernel.folder());
    } catch (EngineException e) {
      refuse(String.valueOf(e.getMessage()));
    } catch (LinkageError e) {
      refuse(args[0] + ": JNA cannot call native code on this host: " + e);
    }
  }

  private static void writeServiceFiles(Set<NumberType> types, Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    for (NumberType type : types) {
      boolean doubles = type == NumberType.FLOAT64;
      Class<?> service = doubles ? MultiplicationEngine.class : FloatEngine.class;
      Class<?> engine = doubles ? KernelEngine.class : KernelFloatEngine.class;
      Files.writeString(services.resolve(service.getName()), engine.getName());
    }
  }

  private static void refuse(String message) {
    System.err.println(message);
    Runtime.getRuntime().halt(REFUSED);
  }
}
