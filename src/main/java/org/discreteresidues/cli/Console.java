package org.discreteresidues.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.discreteresidues.symja.host.SystemSymbols;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The interactive console: history, completion, input over several lines, and Ctrl-C. */
final class Console {
  private static final Set<String> FAREWELLS =
      Set.of("exit", "quit", "exit[]", "quit[]", "exit()", "quit()");

  private final Session session;
  private final Output output;

  Console(Session session, Output output) {
    this.session = session;
    this.output = output;
  }

  /** Runs until the user leaves, and returns the exit status. */
  int run() {
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).encoding(StandardCharsets.UTF_8).build()) {
      terminal.handle(Terminal.Signal.INT, signal -> session.cancel());
      output.result(
          Main.version() + ". ?Name explains, Tab completes, Ctrl-C cancels, Ctrl-D leaves.");
      LineReader reader = reader(terminal);
      for (Optional<String> line = read(reader); line.isPresent(); line = read(reader)) {
        try {
          session.run(new Script("input", line.get(), false));
        } catch (ScriptException e) {
          output.message(Objects.toString(e.getMessage()));
        }
      }
      return 0;
    } catch (IOException e) {
      output.message("The terminal cannot be used: " + e.getMessage());
      return Main.ERROR;
    }
  }

  private static Optional<String> read(LineReader reader) {
    try {
      return Optional.of(reader.readLine(">> "))
          .filter(line -> !FAREWELLS.contains(line.strip().toLowerCase(Locale.ROOT)));
    } catch (UserInterruptException e) {
      return Optional.of("");
    } catch (EndOfFileException e) {
      return Optional.empty();
    }
  }

  private static LineReader reader(Terminal terminal) {
    List<Candidate> names =
        SystemSymbols.names().stream()
            .map(name -> new Candidate(name, name, null, null, null, null, false))
            .toList();
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .parser(new ExpressionParser())
        .completer((reader, line, candidates) -> candidates.addAll(names))
        .variable(
            LineReader.HISTORY_FILE,
            Path.of(System.getProperty("user.home"), ".symja_residues_history"))
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, ".. ")
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
        .option(LineReader.Option.CASE_INSENSITIVE, true)
        .build();
  }

  /** Words are names, and Enter asks for more while the expression is incomplete. */
  private static final class ExpressionParser extends DefaultParser {
    ExpressionParser() {
      setQuoteChars(new char[0]);
      setEscapeChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
      return !Character.isLetterOrDigit(buffer.charAt(position)) && buffer.charAt(position) != '$';
    }

    @Override
    public ParsedLine parse(String line, int cursor, Parser.ParseContext context) {
      if (context == Parser.ParseContext.ACCEPT_LINE && isIncomplete(line)) {
        throw new EOFError(-1, -1, "incomplete expression");
      }
      return super.parse(line, cursor, context);
    }

    private static boolean isIncomplete(String line) {
      Splitter splitter = new Splitter(new Script("input", line, false), false);
      try {
        Optional<Statement> next = splitter.next();
        while (next.isPresent()) {
          next = splitter.next();
        }
        return false;
      } catch (ScriptException e) {
        return e.isIncomplete();
      }
    }
  }
}
