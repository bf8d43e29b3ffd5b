package org.crossmul.harness.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.harness.system.ProgramOutput;

/** The processor's name. Times are compared only between machines on which it is the same. */
final class CpuName {
  private CpuName() {}

  static Optional<String> find() {
    return find(Path.of("/proc/cpuinfo"), Path.of("/usr/sbin/sysctl"), System.getenv());
  }

  /** The arguments are where Linux, macOS and Windows have the name. */
  static Optional<String> find(Path cpuinfo, Path sysctl, Map<String, String> env) {
    return inCpuinfo(cpuinfo)
        .or(() -> ProgramOutput.of(List.of(sysctl.toString(), "-n", "machdep.cpu.brand_string")))
        .or(() -> Optional.ofNullable(env.get("PROCESSOR_IDENTIFIER")));
  }

  /** Virtual machines give CPUs of several generations one name, so the model numbers count. */
  private static Optional<String> inCpuinfo(Path cpuinfo) {
    try (Stream<String> lines = Files.lines(cpuinfo)) {
      List<String> first = lines.takeWhile(line -> !line.isBlank()).toList();
      String generation =
          field(first, "cpu family")
              .flatMap(f -> field(first, "model").map(m -> ", family " + f + " model " + m))
              .orElse("");
      return field(first, "model name")
          .or(() -> field(first, "CPU part").map(part -> "Arm part " + part))
          .or(() -> field(first, "cpu")) // POWER
          .or(() -> field(first, "uarch")) // RISC-V
          .map(name -> name + generation);
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  private static Optional<String> field(List<String> lines, String name) {
    return lines.stream()
        .map(line -> line.split(":", 2))
        .filter(parts -> parts.length == 2 && parts[0].strip().equals(name))
        .map(parts -> parts[1].strip())
        .findFirst();
  }
}
