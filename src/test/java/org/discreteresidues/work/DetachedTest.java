package org.discreteresidues.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DetachedTest {
  @Test
  void theResultAndTheExceptionArePassedOn() {
    assertThat(Detached.run(() -> 7)).isEqualTo(7);
    assertThatThrownBy(
            () -> Detached.run(() -> Math.addExact(Integer.MAX_VALUE, Integer.signum(1))))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void anInterruptFreesTheCallerFromWorkThatIgnoresIt() {
    Thread caller = Thread.currentThread();
    Semaphore end = new Semaphore(0);
    Supplier<Boolean> deaf =
        () -> {
          caller.interrupt();
          end.acquireUninterruptibly();
          return true;
        };
    try {
      assertThatThrownBy(() -> Detached.run(deaf)).isInstanceOf(CancellationException.class);
    } finally {
      end.release();
    }
    assertThat(Thread.interrupted()).isTrue();
  }
}
