package org.discreteresidues.cli;

import java.time.Duration;
import java.util.Optional;
import org.discreteresidues.work.Stages;

/**
 * Watches over one evaluation at a time: shows its progress, and stops it on request or on time.
 */
final class Supervisor {
  /** Work that is over sooner needs no progress line. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  private static final long TICK_MILLIS = 100;

  private final Output output;
  private final Optional<Duration> timeout;
  private final Thread worker = Thread.currentThread();
  private volatile String stage = "";
  private Optional<Boolean> onTerminal = Optional.empty();
  private long started;
  private boolean running;
  private Stop stop = Stop.NONE;

  /** Why an evaluation was stopped. */
  enum Stop {
    NONE,
    CANCELLED,
    TIMED_OUT
  }

  /** Supervises the calling thread. */
  Supervisor(Output output, Optional<Duration> timeout) {
    this.output = output;
    this.timeout = timeout;
    Stages.watch(name -> stage = name);
    new java.util.Timer("supervisor", true)
        .schedule(
            new java.util.TimerTask() {
              @Override
              public void run() {
                tick();
              }
            },
            TICK_MILLIS,
            TICK_MILLIS);
  }

  synchronized void begin() {
    stage = "evaluating";
    started = System.nanoTime();
    stop = Stop.NONE;
    running = true;
  }

  /** Ends the watch, and clears the interrupt that it may have caused. */
  synchronized Stop end() {
    running = false;
    output.clearStatus();
    return Thread.interrupted() && stop == Stop.NONE ? Stop.CANCELLED : stop;
  }

  synchronized void cancel() {
    if (running) {
      stop = Stop.CANCELLED;
    }
  }

  private synchronized void tick() {
    if (!running) {
      return;
    }
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    if (stop == Stop.NONE && timeout.filter(limit -> elapsed.compareTo(limit) > 0).isPresent()) {
      stop = Stop.TIMED_OUT;
    }
    if (stop != Stop.NONE) {
      // Again at every tick: some of Symja's functions swallow an interrupt.
      worker.interrupt();
    }
    if (elapsed.compareTo(PATIENCE) > 0) {
      onTerminal = onTerminal.or(() -> Optional.of(Terminals.showsErrors()));
      if (onTerminal.orElseThrow()) {
        output.showStatus(
            "[" + elapsed.toSeconds() + " s] " + (stop == Stop.NONE ? stage : "stopping"));
      }
    }
  }
}
