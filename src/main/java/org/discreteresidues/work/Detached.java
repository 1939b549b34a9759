package org.discreteresidues.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs foreign code that may not look for an interrupt, so that the caller can leave all the same.
 */
public final class Detached {
  private Detached() {}

  /**
   * The work's result, from a daemon thread. If the caller is interrupted, so is that thread, and
   * it is left to end by itself. The work must therefore share nothing that it changes.
   */
  public static <T> T run(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "residues-detached");
    thread.setDaemon(true);
    thread.start();
    try {
      return result(task);
    } finally {
      task.cancel(true);
    }
  }

  /** Waits for a task on another thread, and passes on what it threw. */
  static <T> T result(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
