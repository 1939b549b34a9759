package org.discreteresidues.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard output and standard error, in UTF-8, and whether a message has gone by. */
final class Output {
  private final PrintStream results =
      new PrintStream(
          new Routed(new FileOutputStream(FileDescriptor.out), false),
          true,
          StandardCharsets.UTF_8);
  private final PrintStream messages =
      new PrintStream(
          new Routed(new FileOutputStream(FileDescriptor.err), true), true, StandardCharsets.UTF_8);
  private final PrintStream status =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
  private boolean hadMessage;
  private boolean statusShown;

  /** Takes the status line away before anything else is written. */
  private final class Routed extends OutputStream {
    private final OutputStream target;
    private final boolean counts;

    Routed(OutputStream target, boolean counts) {
      this.target = target;
      this.counts = counts;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      synchronized (Output.this) {
        clearStatus();
        // The log shares standard error with Symja's messages; --verbose must not fail a script.
        String start = new String(bytes, from, Math.min(length, 6), StandardCharsets.UTF_8);
        hadMessage |= counts && !start.isBlank() && !start.equals("DEBUG ");
        target.write(bytes, from, length);
      }
    }
  }

  PrintStream results() {
    return results;
  }

  PrintStream messages() {
    return messages;
  }

  void result(String line) {
    results.print(line + "\n");
  }

  void message(String line) {
    messages.print(line + "\n");
  }

  synchronized boolean hadMessage() {
    return hadMessage;
  }

  /** Shows a line on the terminal that the next output overwrites. */
  synchronized void showStatus(String line) {
    status.print("\r" + line + "\u001b[K");
    statusShown = true;
  }

  synchronized void clearStatus() {
    if (statusShown) {
      status.print("\r\u001b[K");
      statusShown = false;
    }
  }
}
