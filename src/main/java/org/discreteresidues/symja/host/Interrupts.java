package org.discreteresidues.symja.host;

import java.util.concurrent.CancellationException;
import org.matheclipse.core.eval.exception.TimeoutException;

/** Tells an interrupt from a failure, which every catch around long work must do first. */
public final class Interrupts {
  /** From version 1.14 on, apfloat clears the thread's flag and throws this. Older ones lack it. */
  private static final String APFLOAT = "ApfloatInterruptedException";

  private Interrupts() {}

  /**
   * Throws Symja's time-out, with the thread's flag set, if the exception stands for an interrupt.
   */
  public static void passOn(RuntimeException caught) {
    if (caught instanceof CancellationException
        || caught.getClass().getSimpleName().equals(APFLOAT)) {
      Thread.currentThread().interrupt();
      throw TimeoutException.TIMED_OUT;
    }
  }
}
