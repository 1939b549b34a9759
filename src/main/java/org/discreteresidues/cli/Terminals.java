package org.discreteresidues.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** Which of the standard streams are terminals. */
final class Terminals {
  private Terminals() {}

  /** Whether someone types at standard input and reads standard output. */
  static boolean isInteractive() {
    // From Java 22 to 24 there is a console even when the streams are redirected.
    return Optional.ofNullable(System.console()).isPresent()
        && isTerminal(SystemStream.Input)
        && isTerminal(SystemStream.Output);
  }

  static boolean showsErrors() {
    return isTerminal(SystemStream.Error);
  }

  private static boolean isTerminal(SystemStream stream) {
    for (String provider : List.of("jni", "exec")) {
      try {
        return TerminalProvider.load(provider).isSystemStream(stream);
      } catch (IOException | LinkageError e) {
        LogManager.getLogger("org.discreteresidues").debug("no {} terminal support", provider);
      }
    }
    return false;
  }
}
