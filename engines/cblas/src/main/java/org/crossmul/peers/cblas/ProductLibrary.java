package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.crossmul.api.EngineException;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.PeerDetails;

/** A loaded library that has a product in one number type or both. */
final class ProductLibrary {
  /** A process loads a file once, and every engine on it shares its thread count. */
  private static final Map<Path, Vendor> VENDORS = new ConcurrentHashMap<>();

  private final SharedLibrary library;
  private final List<Convention> conventions;
  private final Map<NumberType, Export> exports = new EnumMap<>(NumberType.class);
  private final Vendor vendor;

  private record Export(Convention convention, Function function) {}

  /**
   * Finds the first of the conventions for each type, or throws an {@link EngineException}.
   *
   * @param ownOnly whether to pass over the functions of the library's dependencies
   */
  ProductLibrary(SharedLibrary library, List<Convention> conventions, boolean ownOnly) {
    this.library = library;
    this.conventions = conventions;
    for (NumberType type : NumberType.values()) {
      for (Convention convention : conventions) {
        convention
            .symbol(type)
            .flatMap(library::function)
            .filter(function -> !ownOnly || library.defines(function))
            .ifPresent(function -> exports.putIfAbsent(type, new Export(convention, function)));
      }
    }
    if (exports.isEmpty()) {
      throw new EngineException(lacks(List.of(NumberType.values())));
    }
    vendor = VENDORS.computeIfAbsent(library.file(), file -> Vendor.of(library));
    if (vendor.wideIntegers() && exports.values().stream().anyMatch(e -> e.convention.isBlas())) {
      throw new EngineException(
          library.label() + " takes 64-bit sizes (ILP64); give its 32-bit (LP64) build");
    }
  }

  Set<NumberType> types() {
    return exports.keySet();
  }

  Optional<String> unavailableReason(NumberType type) {
    return exports.containsKey(type) ? Optional.empty() : Optional.of(lacks(List.of(type)));
  }

  private String lacks(List<NumberType> types) {
    List<String> symbols = Convention.symbols(conventions, types);
    return "%s has no symbol %s; export one of them (not static or hidden, and extern \"C\" in C++)"
        .formatted(library.label(), String.join(" or ", symbols));
  }

  /** Returns the file with its folder, as builds of one library often differ only in that. */
  String name() {
    Path file = library.file();
    return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()).toString();
  }

  boolean obeysThreads() {
    return vendor.obeysThreads();
  }

  Map<String, String> details(NumberType type) {
    Map<String, String> details = PeerDetails.of(vendor.version(), vendor.kernel());
    Optional.ofNullable(exports.get(type))
        .ifPresent(export -> details.put("routine", export.function.getName()));
    details.put("library", library.file().toString());
    details.put("threads", vendor.threading());
    return details;
  }

  Routine routine(NumberType type, int threads, boolean guarded) {
    Export export = exports.get(type);
    if (export == null) {
      throw new EngineException(lacks(List.of(type)));
    }
    return new Routine(
        export.convention, type, export.function, vendor.threadCount(), threads, guarded);
  }
}
