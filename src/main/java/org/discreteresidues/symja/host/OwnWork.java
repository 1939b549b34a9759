package org.discreteresidues.symja.host;

import java.util.function.Supplier;

/** Tells whether an evaluation serves a sum or another call that the plugin is working on. */
public final class OwnWork {
  private static final ThreadLocal<Boolean> UNDER_WAY = ThreadLocal.withInitial(() -> false);

  private OwnWork() {}

  public static <T> T run(Supplier<T> work) {
    boolean before = UNDER_WAY.get();
    UNDER_WAY.set(true);
    try {
      return work.get();
    } finally {
      UNDER_WAY.set(before);
    }
  }

  public static boolean isUnderWay() {
    return UNDER_WAY.get();
  }
}
