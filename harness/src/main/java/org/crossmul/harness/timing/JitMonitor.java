package org.crossmul.harness.timing;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/** Watches this JVM's just-in-time compiler. */
final class JitMonitor {
  private static final Pattern METHOD = Pattern.compile("\\s(\\S+)::");

  private JitMonitor() {}

  /** Returns the time spent in compilations that have finished; 0 where the JVM does not tell. */
  static long compiledMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }

  /**
   * Returns whether a method is being compiled or waits for it. A vector kernel can take a second,
   * during which nothing else shows that the running code is not the final one.
   */
  static boolean isBusy() {
    // Methods are listed as Class::name.
    return command("compilerQueue").contains("::");
  }

  /** Like {@link #isBusy}, but ignores JDK and harness methods, which never stop coming. */
  static boolean isCompilingImplementation() {
    return METHOD
        .matcher(command("compilerQueue"))
        .results()
        .anyMatch(method -> EngineFrames.includes(method.group(1)));
  }

  /** Returns a line for each piece of compiled code: its id, its tier, its state and its method. */
  static List<String> compiledCode() {
    return command("compilerCodelist").lines().toList();
  }

  /** Returns what one of HotSpot's diagnostic commands prints; nothing on another JVM. */
  private static String command(String name) {
    try {
      var commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      var server = ManagementFactory.getPlatformMBeanServer();
      return String.valueOf(server.invoke(commands, name, new Object[0], new String[0]));
    } catch (JMException notHotSpot) {
      return "";
    }
  }
}
