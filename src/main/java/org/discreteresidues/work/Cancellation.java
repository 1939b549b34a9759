package org.discreteresidues.work;

import java.util.concurrent.CancellationException;

/** Cooperative cancellation by the thread's interrupt flag. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws if this thread has been interrupted. The flag stays set for the caller to see. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
