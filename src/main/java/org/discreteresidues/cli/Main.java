package org.discreteresidues.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The command line's options, and the choice between scripts and the console. */
@CommandLine.Command(
    name = "symja-residues",
    sortOptions = false,
    usageHelpAutoWidth = false,
    description =
        "Evaluates Symja expressions with the discrete-residues plugin installed. With no script"
            + " and no -e it reads standard input, or opens a console on a terminal.",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:all went well",
      "1:a message was issued",
      "2:a wrong call, an unreadable file or a syntax error"
    })
public final class Main {
  static final int MESSAGE = 1;
  static final int ERROR = 2;

  /**
   * Symja parses, evaluates and prints by recursion; this is room for the deepest input allowed.
   */
  private static final long STACK_BYTES = 64L << 20;

  @CommandLine.Parameters(paramLabel = "SCRIPT", description = "Script files; - is standard input.")
  private List<String> scripts = new ArrayList<>();

  @CommandLine.Option(
      names = "-e",
      paramLabel = "EXPR",
      description = "Evaluate an expression. Scripts and expressions run in the order given.")
  private List<String> expressions = new ArrayList<>();

  @CommandLine.Option(
      names = "--relaxed",
      description = "Use Symja's own syntax: round brackets, names in any case.")
  private boolean relaxed;

  @CommandLine.Option(names = "--tex", description = "Print results as TeX.")
  private boolean tex;

  @CommandLine.Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Abort any one expression after this long.")
  private @Nullable Double timeout;

  @CommandLine.Option(
      names = "--verbose",
      description = "Log the time of each stage on standard error.")
  private boolean verbose;

  @CommandLine.Option(
      names = {"-h", "--help"},
      description = "Show this help.")
  private boolean help;

  @CommandLine.Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  private boolean version;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    AtomicInteger status = new AtomicInteger(ERROR);
    Thread worker =
        new Thread(null, () -> status.set(run(arguments)), "symja-residues", STACK_BYTES);
    worker.start();
    worker.join();
    System.exit(status.get());
  }

  private static int run(String[] arguments) {
    Main options = new Main();
    // After -e, -Variance[x] is an expression and not the option -V.
    CommandLine parser =
        new CommandLine(options).setExpandAtFiles(false).setAllowOptionsAsOptionParameters(true);
    Output output = new Output();
    try {
      CommandLine.ParseResult parsed = parser.parseArgs(arguments);
      if (options.timeout != null && !(options.timeout > 0)) {
        throw new CommandLine.ParameterException(
            parser, "--timeout needs a positive number of seconds");
      }
      if (options.help || options.version) {
        output.result(options.help ? parser.getUsageMessage().strip() : version());
        return 0;
      }
      return options.execute(parsed, output);
    } catch (CommandLine.ParameterException e) {
      output.message(e.getMessage() + " (see --help)");
    } catch (ScriptException e) {
      output.message(Objects.toString(e.getMessage()));
    }
    return ERROR;
  }

  static String version() {
    return "symja-residues "
        + Objects.requireNonNullElse(
            Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private int execute(CommandLine.ParseResult parsed, Output output) {
    boolean terminal = Terminals.isInteractive();
    boolean console = scripts.isEmpty() && expressions.isEmpty() && terminal;
    // Every file is read before anything runs, so that a missing one costs no half-done work.
    List<Script> sources = console ? List.of() : sources(parsed);
    Session.Settings settings =
        new Session.Settings(
            relaxed,
            tex,
            verbose,
            Optional.ofNullable(timeout).map(s -> Duration.ofMillis((long) Math.ceil(s * 1000))));
    Session session = new Session(settings, output);
    if (console) {
      return new Console(session, output).run();
    }
    sources.forEach(session::run);
    return output.hadMessage() ? MESSAGE : 0;
  }

  private List<Script> sources(CommandLine.ParseResult parsed) {
    Iterator<String> files = scripts.iterator();
    Iterator<String> texts = expressions.iterator();
    List<Script> sources = new ArrayList<>();
    for (CommandLine.Model.ArgSpec argument : parsed.matchedArgs()) {
      if (argument.isPositional() && files.hasNext()) {
        sources.add(ScriptFiles.read(files.next()));
      } else if (argument instanceof CommandLine.Model.OptionSpec option
          && option.longestName().equals("-e")) {
        sources.add(new Script("-e", texts.next(), false));
      }
    }
    files.forEachRemaining(file -> sources.add(ScriptFiles.read(file)));
    return sources.isEmpty() ? List.of(ScriptFiles.read("-")) : sources;
  }
}
