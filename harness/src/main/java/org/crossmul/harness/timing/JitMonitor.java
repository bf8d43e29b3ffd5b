package org.crossmul.harness.timing;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** Watches this JVM's just-in-time compiler. */
final class JitMonitor {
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
    try {
      Object queue =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "compilerQueue",
                  new Object[0],
                  new String[0]);
      // Methods are listed as Class::name.
      return String.valueOf(queue).contains("::");
    } catch (JMException notHotSpot) {
      return false;
    }
  }
}
