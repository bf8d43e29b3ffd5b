package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.Supplier;

/** The few system calls that native kernels need. Windows has none of them. */
final class Posix {
  private static final int PROT_NONE = 0;
  private static final int PROT_READ_WRITE = 1 | 2;
  private static final int MAP_PRIVATE_ANONYMOUS = 2 | (Platform.isLinux() ? 0x20 : 0x1000);
  private static final int RLIMIT_CORE = 4;

  /** More than any system's {@code fenv_t}. */
  private static final int FENV_BYTES = 1024;

  private Posix() {}

  static boolean isAvailable() {
    return !Platform.isWindows();
  }

  /** Maps {@code bytes} of memory between two unreadable stretches, and returns its address. */
  static long mapBetweenGuards(long bytes, long guardBytes) {
    NativeLong whole = new NativeLong(bytes + 2 * guardBytes);
    Object[] map = {null, whole, PROT_NONE, MAP_PRIVATE_ANONYMOUS, -1, new NativeLong(0)};
    long base = Pointer.nativeValue(function("mmap").invokePointer(map));
    Object[] protect = {new Pointer(base + guardBytes), new NativeLong(bytes), PROT_READ_WRITE};
    if (base == -1 || function("mprotect").invokeInt(protect) != 0) {
      throw new OutOfMemoryError("no native memory for " + bytes + " bytes between guard pages");
    }
    return base + guardBytes;
  }

  /** Returns the path by which the library that holds {@code code} was loaded. */
  static String fileOf(Pointer code) {
    // Dl_info is four pointers, of which the first is the file's name.
    try (Memory info = new Memory(4L * Native.POINTER_SIZE)) {
      boolean found = function("dladdr").invokeInt(new Object[] {code, info}) != 0;
      return found ? info.getPointer(0).getString(0) : "";
    }
  }

  /** The JVM's own flag for this does not cover {@code abort} or an overflow of the stack. */
  static void forbidCoreFiles() {
    function("setrlimit").invokeVoid(new Object[] {RLIMIT_CORE, new long[] {0, 0}});
  }

  /**
   * Runs {@code work}, and then restores this thread's floating-point mode. A library that was
   * linked with {@code -ffast-math} changes it on loading, which would make Java flush subnormal
   * numbers.
   */
  static <T> T keepingFloatMode(Supplier<T> work) {
    try (Memory mode = new Memory(FENV_BYTES)) {
      function("fegetenv").invokeVoid(new Object[] {mode});
      T result = work.get();
      function("fesetenv").invokeVoid(new Object[] {mode});
      return result;
    }
  }

  private static Function function(String name) {
    return NativeLibrary.getProcess().getFunction(name);
  }
}
