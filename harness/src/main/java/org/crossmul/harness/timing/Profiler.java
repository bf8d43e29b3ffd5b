package org.crossmul.harness.timing;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.lang.constant.ClassDesc;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.reports.results.CallProfile;
import org.crossmul.reports.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds a call's hottest methods and allocation sites with the JDK Flight Recorder. */
public final class Profiler {
  private static final Duration LENGTH = Duration.ofMillis(1500);
  private static final Duration PERIOD = Duration.ofMillis(2);
  private static final String ALLOCATION = "jdk.ObjectAllocationSample";
  private static final String VECTOR_API = "jdk.incubator.vector.";
  private static final String BOXED = "boxed vector";
  private static final int MOST_SITES = 5;
  private static final double LEAST_SHARE = 0.02;

  /** Less allocation than this, in bytes for each second of calls, costs no time worth a look. */
  private static final double LEAST_ALLOCATION_RATE = 1e7;

  private final ClassLoader plugin;

  /**
   * One event, attributed to the innermost frame outside the JDK.
   *
   * @param type what was allocated; null for a sample of the time
   */
  private record Hit(
      String className, String method, int line, @Nullable String type, double weight) {
    String name() {
      return EngineFrames.name(className, method);
    }
  }

  Profiler(ClassLoader plugin) {
    this.plugin = plugin;
  }

  /** Returns {@code jvm} with the flags that give samples their true line, inlined or not. */
  public static Jvm prepare(Jvm jvm) {
    return jvm.withFlags(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints"));
  }

  Measurement profile(JmhLoop loop, WarmUp warmUp, Runnable call) {
    var meter = new ResourceMeter();
    List<RecordedEvent> events;
    try {
      events = record(() -> warmUp.run(call, WarmUp.COLD), () -> meter.measure(loop, call));
    } catch (IOException e) {
      return new Measurement.Refused(
          "the flight recorder cannot write its file: " + e.getMessage());
    }
    List<Hit> time =
        events.stream()
            .filter(event -> !isAllocation(event))
            .flatMap(event -> hit(event, null, 1).stream())
            .toList();
    List<Hit> bytes =
        meter.bytesPerSecond() < LEAST_ALLOCATION_RATE ? List.of() : allocations(events);
    List<CallProfile.Site> allocations =
        sites(bytes, hit -> List.of(hit.name(), hit.line(), String.valueOf(hit.type())));
    return new Measurement.Profiled(
        new CallProfile(
            sites(time, hit -> List.of(hit.name())),
            allocations,
            boxing(bytes, allocations).stream().toList()));
  }

  /** Starting the recorder throws compiled code away, so the warm-up comes after that. */
  private static List<RecordedEvent> record(Runnable warmUp, Runnable iteration)
      throws IOException {
    Path file = Files.createTempFile("crossmul-", ".jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ExecutionSample").withPeriod(PERIOD);
      recording.enable("jdk.NativeMethodSample").withPeriod(PERIOD);
      recording.enable(ALLOCATION).with("throttle", "1000/s").withStackTrace();
      recording.start();
      warmUp.run();
      Instant warm = Instant.now();
      long start = System.nanoTime();
      do {
        iteration.run();
      } while (System.nanoTime() - start < LENGTH.toNanos());
      recording.stop();
      recording.dump(file);
      return RecordingFile.readAllEvents(file).stream()
          .filter(event -> event.getStartTime().isAfter(warm))
          .toList();
    } finally {
      Files.delete(file);
    }
  }

  /** A sample weighs all that its thread allocated since the last, so each first one is dropped. */
  private static List<Hit> allocations(List<RecordedEvent> events) {
    Set<Long> threads = new HashSet<>();
    List<Hit> hits = new ArrayList<>();
    for (RecordedEvent event :
        events.stream()
            .filter(Profiler::isAllocation)
            .sorted(comparing(RecordedEvent::getStartTime))
            .toList()) {
      if (event.getThread() != null && !threads.add(event.getThread().getJavaThreadId())) {
        hit(event, typeOf(event), (double) event.getLong("weight")).ifPresent(hits::add);
      }
    }
    return hits;
  }

  private static boolean isAllocation(RecordedEvent event) {
    return event.getEventType().getName().equals(ALLOCATION);
  }

  /** A boxed vector is an object and an array, both made inside the Vector API. */
  private static String typeOf(RecordedEvent event) {
    String type = event.getClass("objectClass").getName();
    boolean boxed =
        type.startsWith(VECTOR_API)
            || frames(event).stream().anyMatch(frame -> classOf(frame).startsWith(VECTOR_API));
    if (boxed) {
      return BOXED;
    }
    String descriptor =
        type.startsWith("[")
            ? type.replace('.', '/')
            : "L" + type.replaceFirst("[+/.]0x.*", "").replace('.', '/') + ";";
    try {
      return ClassDesc.ofDescriptor(descriptor).displayName();
    } catch (IllegalArgumentException hidden) {
      return type;
    }
  }

  private static Optional<Hit> hit(RecordedEvent event, @Nullable String type, double weight) {
    return EngineFrames.innermost(frames(event), Profiler::classOf)
        .map(f -> new Hit(classOf(f), f.getMethod().getName(), f.getLineNumber(), type, weight));
  }

  private static List<RecordedFrame> frames(RecordedEvent event) {
    return event.getStackTrace() == null ? List.of() : event.getStackTrace().getFrames();
  }

  private static String classOf(RecordedFrame frame) {
    return frame.getMethod().getType().getName();
  }

  private static List<CallProfile.Site> sites(List<Hit> hits, Function<Hit, List<Object>> key) {
    double total = weight(hits);
    return hits.stream().collect(groupingBy(key)).values().stream()
        .map(same -> site(same, total))
        .filter(site -> site.share() >= LEAST_SHARE)
        .sorted(comparingDouble(CallProfile.Site::share).reversed())
        .limit(MOST_SITES)
        .toList();
  }

  private static CallProfile.Site site(List<Hit> hits, double total) {
    Hit hottest =
        Collections.max(
                hits.stream().collect(groupingBy(Hit::line)).values(),
                comparingDouble(Profiler::weight))
            .get(0);
    return new CallProfile.Site(
        hottest.name(),
        hottest.line() > 0 ? hottest.line() : null,
        hottest.type(),
        weight(hits) / total);
  }

  private static double weight(List<Hit> hits) {
    return hits.stream().mapToDouble(Hit::weight).sum();
  }

  private Optional<String> boxing(List<Hit> hits, List<CallProfile.Site> sites) {
    List<String> places =
        sites.stream()
            .filter(site -> BOXED.equals(site.type()))
            .map(CallProfile.Site::place)
            .toList();
    if (places.isEmpty()) {
      return Optional.empty();
    }
    List<String> fields =
        hits.stream()
            .filter(hit -> BOXED.equals(hit.type()))
            .map(Hit::className)
            .distinct()
            .flatMap(this::vectorFields)
            .distinct()
            .toList();
    String cause =
        fields.isEmpty()
            ? "A vector is boxed when it is stored in a field or an array, when it is passed to a method that is not inlined, and when its species is not static final."
            : "The code keeps " + Text.list(fields) + ". Keep vectors in local variables.";
    return Optional.of(
        "Vectors are boxed on the heap at " + String.join("; ", places) + ". " + cause);
  }

  /** Returns the fields that hold vectors, in a class and in those nested with it. */
  private Stream<String> vectorFields(String className) {
    try {
      List<Field> fields =
          Stream.of(Class.forName(className, false, plugin).getNestMembers())
              .flatMap(type -> Stream.of(type.getDeclaredFields()))
              .toList();
      return fields.stream().filter(Profiler::holdsVectors).map(Profiler::describe);
    } catch (ClassNotFoundException | LinkageError hiddenOrOfAnotherPlugin) {
      return Stream.empty();
    }
  }

  private static String describe(Field field) {
    String name = EngineFrames.name(field.getDeclaringClass().getName(), field.getName());
    return "a " + field.getType().getSimpleName() + " in the field " + name;
  }

  /** A constant is made once, and costs nothing. */
  private static boolean holdsVectors(Field field) {
    boolean constant =
        Modifier.isStatic(field.getModifiers())
            && Modifier.isFinal(field.getModifiers())
            && !field.getType().isArray();
    return !constant
        && field.getType().getTypeName().matches("jdk\\.incubator\\.vector\\.\\w*Vector(\\[])*");
  }
}
