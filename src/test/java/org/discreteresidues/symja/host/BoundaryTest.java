package org.discreteresidues.symja.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A refusal, a bug and an interrupt each leave the plugin in their own way. */
class BoundaryTest {
  private final TestEngine symja = new TestEngine();
  private final Boundary boundary = new Boundary(Limits.DEFAULT);
  private Runnable undefine = () -> {};

  /** Has the name of the exception in apfloat 1.14, which the tests' Symja does not bring. */
  private static final class ApfloatInterruptedException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private void defineFailing(RuntimeException failure) {
    Supplier<IExpr> work =
        () -> {
          throw failure;
        };
    undefine =
        SystemSymbols.define(
            "Failing",
            "Failing[] fails.",
            ISymbol.NOATTRIBUTE,
            (call, engine) -> boundary.run(call, engine, work, () -> call));
  }

  @AfterEach
  void restore() {
    undefine.run();
    Thread.interrupted();
  }

  @Test
  void aRefusalIsOneMessageThatQuietHides() {
    defineFailing(DeclinedException.argument("No good."));
    assertThat(symja.text("Failing[1]")).isEqualTo("Failing[1]");
    assertThat(symja.messages()).containsExactly("Failing: No good.");
    symja.evaluate("Quiet[Failing[1]]");
    assertThat(symja.messages()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Failing[1]", "Quiet[Failing[1]]"})
  void aBugSaysSoAndFailsAnyTest(String call) {
    defineFailing(new IllegalStateException("planted"));
    assertThatThrownBy(() -> symja.evaluate(call)).isInstanceOf(AssertionError.class);
    assertThat(symja.messages())
        .containsExactly(
            "Failing: " + Messages.BUG_NOTICE + ": java.lang.IllegalStateException: planted");
  }

  @Test
  void apfloatsInterruptIsATimeOut() {
    defineFailing(new ApfloatInterruptedException());
    assertThatThrownBy(() -> symja.evaluate("Failing[1]")).isInstanceOf(TimeoutException.class);
    assertThat(Thread.currentThread().isInterrupted()).isTrue();
    assertThat(symja.messages()).isEmpty();
  }
}
