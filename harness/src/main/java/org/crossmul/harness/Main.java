package org.crossmul.harness;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crossmul.harness.cli.Crossmul;
import org.crossmul.harness.cli.Relaunch;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.system.NameEncoding;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    Optional<String> refusal = NameEncoding.refusal(List.of(args), System.getProperties());
    if (refusal.isPresent()) {
      System.err.println("error: " + Console.inert(refusal.get()));
      System.exit(ExitStatus.USAGE);
    }
    if (Relaunch.isNeeded(List.of(args))) {
      System.exit(Relaunch.run(Main.class, List.of(args)));
    }
    Relaunch.endWithParent();
    Charset charset = Console.charset();
    PrintWriter out = new PrintWriter(System.out, false, charset);
    PrintWriter err = new PrintWriter(System.err, true, charset);
    // What a plugin prints in this JVM must not get into the results.
    System.setOut(System.err);
    Relaunch.exit(Crossmul.execute(Console.ofProcess(out, err), List.of(args)));
  }
}
