package org.crossmul.peers.openblas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_full;
import org.crossmul.peers.support.GlobalThreadCount;
import org.crossmul.peers.support.PeerDetails;

/** The native library, of which a process has one. It is loaded on first use. */
final class OpenBlas {
  static final GlobalThreadCount THREADS =
      new GlobalThreadCount(openblas_full::openblas_set_num_threads);

  private OpenBlas() {}

  /** Loads once, because a second attempt would no longer name the cause of a failure. */
  private static final class Loading {
    static final Optional<String> FAILURE = attempt();

    private static Optional<String> attempt() {
      try {
        openblas_full.openblas_get_num_threads();
        return Optional.empty();
      } catch (LinkageError e) {
        return Optional.of(explain(e));
      }
    }
  }

  static String explain(LinkageError e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    String remedy =
        cause instanceof IOException
            ? "it could not be unpacked, so free some space, or name a folder with -Dorg.bytedeco.javacpp.cachedir"
            : "rebuild on this host, or use cblas:library=PATH";
    return "the bundled OpenBLAS does not load on %s (%s); %s"
        .formatted(Loader.getPlatform(), cause, remedy);
  }

  static Optional<String> unavailableReason() {
    return Loading.FAILURE;
  }

  static Map<String, String> details() {
    if (unavailableReason().isPresent()) {
      return Map.of();
    }
    // Such as "OpenBLAS 0.3.31 DYNAMIC_ARCH NO_AFFINITY Zen MAX_THREADS=64".
    String build = openblas_full.openblas_get_config().getString().strip().replaceAll(" +", " ");
    String kernel = openblas_full.openblas_get_corename().getString();
    Map<String, String> details = PeerDetails.of(build.split(" ", 3)[1], kernel);
    details.put("build", build);
    forcedKernelWarning(System.getenv()).ifPresent(warning -> details.put("warning", warning));
    return details;
  }

  static Optional<String> forcedKernelWarning(Map<String, String> environment) {
    List<String> settings =
        Stream.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")
            .filter(name -> !environment.getOrDefault(name, "").isEmpty())
            .map(name -> name + "=" + environment.get(name))
            .toList();
    if (settings.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the environment forces OpenBLAS's kernel or block sizes (%s), which may slow it; unset that for a fair comparison"
            .formatted(String.join(", ", settings)));
  }
}
