package org.crossmul.harness.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.text.Ascii;

/**
 * The two outputs of a command. Results go to {@code out}; progress, notes and errors to {@code
 * err}.
 *
 * @param colour whether {@code out} may carry colour
 * @param live whether {@code err} may carry a progress bar
 */
public record Console(
    PrintWriter out, PrintWriter err, boolean colour, boolean live, Map<String, String> env) {
  /** A regular expression for a character that steers a terminal or is invisible. */
  public static final String CONTROL = "[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]";

  private static final int WIDTH = 110;

  /** Returns the outputs of this process. */
  public static Console ofProcess(PrintWriter out, PrintWriter err) {
    Map<String, String> env = System.getenv();
    boolean capable = !env.getOrDefault("TERM", "").equals("dumb");
    boolean colour = capable && env.getOrDefault("NO_COLOR", "").isEmpty() && isTerminal(1);
    return new Console(out, err, colour, capable && isTerminal(2), env);
  }

  /** Returns the encoding that the user's terminal expects. */
  public static Charset charset() {
    return Charset.forName(System.getProperty("native.encoding"));
  }

  /** Java tells only whether input and output are both terminals; Linux tells for each. */
  private static boolean isTerminal(int descriptor) {
    return target(descriptor)
        .map(device -> device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
        .orElseGet(() -> Optional.ofNullable(System.console()).filter(Console::isReal).isPresent());
  }

  /** Returns what a file descriptor of this process is open on, where the system tells. */
  private static Optional<String> target(int descriptor) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString());
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Optional.empty();
    }
  }

  /** Returns whether a file has refused some of {@code out}. A pipe's reader may stop at will. */
  public boolean hasLostOutput() {
    return out.checkError() && target(1).filter(file -> file.startsWith("/")).isPresent();
  }

  /** JDK 22 to 24 have a console even when output is redirected, and a new method to tell. */
  private static boolean isReal(java.io.Console console) {
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  /** Returns how reports are to be laid out on {@code out}. */
  public Terminal display() {
    String columns = env.getOrDefault("COLUMNS", "");
    int width = columns.matches("\\d{1,4}") ? Integer.parseInt(columns) : WIDTH;
    return new Terminal(colour, isUnicode(), width);
  }

  private static boolean isUnicode() {
    return charset().equals(StandardCharsets.UTF_8);
  }

  /**
   * Returns text from a user or a plugin with a space for each control character but the line feed,
   * and in ASCII unless the terminal shows Unicode.
   */
  public static String inert(String text) {
    return text.replaceAll("(?!\n)" + CONTROL, " ")
        .lines()
        .map(line -> isUnicode() ? line : Ascii.of(line))
        .collect(Collectors.joining("\n"));
  }

  public void note(String text) {
    say("note: " + text);
  }

  /** Writes a line to standard error. */
  public void say(String text) {
    err.println(inert(text));
    err.flush();
  }
}
