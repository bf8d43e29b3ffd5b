package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.List;
import org.crossmul.reports.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A machine and JVM that timings were taken on.
 *
 * @param id unique within one {@link Results}
 * @param yardstickSeconds times of a kernel that is the same in every run and release
 * @param peakGflopsPerCore the measured rate of a loop of float64 fused multiply-adds on registers
 * @param warnings reasons to distrust the timings
 * @param float32PeakGflopsPerCore the same rate in float32
 */
public record Environment(
    String id,
    String cpu,
    int processors,
    long memoryBytes,
    String os,
    String jvmName,
    String jvmVersion,
    List<Double> yardstickSeconds,
    @Nullable Double peakGflopsPerCore,
    List<String> warnings,
    @Nullable Double float32PeakGflopsPerCore)
    implements Serializable {

  /** Copies the lists. */
  public Environment {
    yardstickSeconds = List.copyOf(yardstickSeconds);
    warnings = List.copyOf(warnings);
  }

  /** Makes an environment without a float32 peak. */
  public Environment(
      String id,
      String cpu,
      int processors,
      long memoryBytes,
      String os,
      String jvmName,
      String jvmVersion,
      List<Double> yardstickSeconds,
      @Nullable Double peakGflopsPerCore,
      List<String> warnings) {
    this(
        id,
        cpu,
        processors,
        memoryBytes,
        os,
        jvmName,
        jvmVersion,
        yardstickSeconds,
        peakGflopsPerCore,
        warnings,
        null);
  }

  /** Returns the peak of one core in this type, or null if it was not measured. */
  public @Nullable Double peakGflopsPerCore(Engine.Type type) {
    return switch (type) {
      case FLOAT64 -> peakGflopsPerCore;
      case FLOAT32 -> float32PeakGflopsPerCore;
    };
  }

  /** Returns the median seconds of the yardstick kernel, or NaN if it was not timed. */
  public double yardstick() {
    return Samples.percentile(yardstickSeconds.stream(), 50);
  }

  /** Returns this environment under another id. */
  public Environment withId(String id) {
    return new Environment(
        id,
        cpu,
        processors,
        memoryBytes,
        os,
        jvmName,
        jvmVersion,
        yardstickSeconds,
        peakGflopsPerCore,
        warnings,
        float32PeakGflopsPerCore);
  }

  /** Returns the CPU and the JVM as one line. Timings are comparable only where it is the same. */
  public String machine() {
    return cpu + " (" + Text.count(processors, "processor") + "), " + jvmName + " " + jvmVersion;
  }
}
