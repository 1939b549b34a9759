package org.discreteresidues.symja.host;

/**
 * Counts the closed forms that each thread has written, so that N can tell ours from the host's.
 */
public final class Authorship {
  private static final ThreadLocal<Long> FORMS = ThreadLocal.withInitial(() -> 0L);

  private Authorship() {}

  public static void noteForm() {
    FORMS.set(FORMS.get() + 1);
  }

  public static long formsWritten() {
    return FORMS.get();
  }
}
