package org.crossmul.harness.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.Shell;
import org.crossmul.harness.run.PlanRunner;
import org.crossmul.harness.run.Revisions;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Run.Revision;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line's root, and what every command shares. */
@Command(
    name = "crossmul",
    description =
        "Tells whether matrix multiplication code on the JVM is right, how accurate it is, and how"
            + " fast beside the others.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      CompareCommand.class,
      EnginesCommand.class,
      VerifyCommand.class,
      BenchCommand.class,
      ReportCommand.class,
      GateCommand.class,
      ComputeCommand.class,
      CompletionCommand.class,
      HelpCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  crossmul compare --quick",
      "  crossmul verify --plugin MyEngine.java --engines mine",
      "  crossmul compute solve a.csv b.csv",
      "  crossmul compare --help",
      "",
      "Exit status: 0 all is well, 1 a check failed, 2 bad usage or input, 3 a fault in Crossmul."
    })
public final class Crossmul {
  /** The launcher sets this to its own path, so that printed commands start as the user's did. */
  private static final String PROGRAM_VARIABLE = "CROSSMUL_PROGRAM";

  private final Console console;
  private final List<String> args;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Show stack traces, and what the engines print.")
  private boolean verbose;

  private Crossmul(Console console, List<String> args) {
    this.console = console;
    this.args = args;
  }

  /** Runs one command line and returns its exit status. */
  public static int execute(Console console, List<String> args) {
    Crossmul root = new Crossmul(console, args);
    ErrorHandler errors = new ErrorHandler(console, () -> root.verbose);
    CommandLine line = new CommandLine(root);
    Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
        .map(CommandLine::getCommandSpec)
        .filter(spec -> !spec.helpCommand())
        .forEach(
            spec -> {
              spec.mixinStandardHelpOptions(true).version("crossmul " + version());
              spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
            });
    line.setOut(console.out())
        .setErr(console.err())
        .setColorScheme(CommandLine.Help.defaultColorScheme(console.colour() ? Ansi.ON : Ansi.OFF))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, words) -> errors.badUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> errors.explain(e));
    int status;
    try {
      status = line.execute(args.toArray(String[]::new));
    } catch (Error e) {
      status = errors.explain(e);
    }
    console.out().flush();
    if (status == ExitStatus.OK && console.hasLostOutput()) {
      console.say("error: cannot write the whole result: standard output is closed or full");
      status = ExitStatus.USAGE;
    }
    console.err().flush();
    return status;
  }

  static String version() {
    try (InputStream in = Crossmul.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in));
      return properties.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Console console() {
    return console;
  }

  /** Returns the words that start this program in the user's shell. */
  List<String> program() {
    String launcher = console.env().get(PROGRAM_VARIABLE);
    String jar = System.getProperty("java.class.path");
    if (launcher != null) {
      return List.of(launcher);
    }
    return jar.endsWith(".jar") && !jar.contains(File.pathSeparator)
        ? List.of("java", "-jar", jar)
        : List.of("crossmul");
  }

  /** Returns this run's version, command line and commit. The flags override what is detected. */
  PlanRunner.Provenance provenance(Revision flags) {
    String command = Shell.command(Stream.concat(program().stream(), args.stream()).toList());
    return new PlanRunner.Provenance(version(), command, Revisions.find(flags, console.env()));
  }

  /** Returns a new set of workers, whose output is shown with {@code --verbose}. */
  Workers workers(TempFolder temp, Duration timeout) {
    return new Workers(
        temp,
        timeout,
        text -> {
          if (verbose) {
            console.say(text.stripTrailing());
          }
        });
  }
}
