package org.discreteresidues.symja.host;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.FlowControlException;
import org.matheclipse.core.eval.exception.IterationLimitExceeded;
import org.matheclipse.core.eval.exception.RecursionLimitExceeded;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Where a Symja call enters the plugin: nothing leaves it but a value, a message or a time-out. */
public final class Boundary {
  /**
   * The calls that this thread has handed back unevaluated. Symja evaluates an expression again
   * whenever it is assigned or passed on, and would repeat the message each time. The value is true
   * until the first such pass, which follows at once and must not repeat the work either.
   */
  private static final ThreadLocal<Map<IAST, Boolean>> DECLINED =
      ThreadLocal.withInitial(() -> new com.google.common.collect.MapMaker().weakKeys().makeMap());

  private final Limits limits;

  public Boundary(Limits limits) {
    this.limits = limits;
  }

  /**
   * Runs the work in exact arithmetic. If it is declined, issues the message and returns the call
   * as {@code unevaluated} then gives it.
   */
  public IExpr run(IAST call, EvalEngine engine, Supplier<IExpr> work, Supplier<IAST> unevaluated) {
    if (DECLINED.get().replace(call, true, false)) {
      return F.NIL;
    }
    DeclinedException refusal;
    try {
      return withinLimits(engine, work);
    } catch (DeclinedException e) {
      refusal = e;
    }
    IAST result = unevaluated.get();
    if (DECLINED.get().containsKey(call) && result.equals(call)) {
      return F.NIL;
    }
    Messages.issue(call.topHead(), refusal, engine);
    // A copy: the call itself may be part of a loop, and deserves its message next time round.
    IAST copy = result.copy();
    DECLINED.get().put(copy, true);
    return copy;
  }

  /** Whether this very call is one that has been handed back unevaluated. */
  public boolean hasDeclined(IAST call) {
    return DECLINED.get().containsKey(call);
  }

  /**
   * Runs work that improves on the host, in exact arithmetic. If it is declined the host's answer
   * will do, so there is no message; a bug gets its message all the same.
   */
  public <T> Optional<T> attempt(ISymbol function, EvalEngine engine, Supplier<Optional<T>> work) {
    try {
      return withinLimits(engine, work);
    } catch (DeclinedException e) {
      if (e.reason() == DeclinedException.Reason.INTERNAL) {
        Messages.issue(function, e, engine);
      }
      return Optional.empty();
    }
  }

  /** Turns every failure into a refusal with its reason, and every interrupt into a time-out. */
  private <T> T withinLimits(EvalEngine engine, Supplier<T> work) {
    try {
      return OwnWork.run(() -> limits.apply(() -> Engines.exactly(engine, work)));
    } catch (RecursionLimitExceeded | StackOverflowError e) {
      throw pastLimit("The nesting depth of the input is past Symja's recursion limit.");
    } catch (IterationLimitExceeded e) {
      throw pastLimit("Evaluating the input runs into Symja's iteration limit.");
    } catch (OutOfMemoryError e) {
      throw pastLimit("The computation needs more memory than Java has been given (-Xmx).");
    } catch (DeclinedException | FlowControlException e) {
      throw e;
    } catch (RuntimeException e) {
      Interrupts.passOn(e);
      LogManager.getLogger("org.discreteresidues").debug("internal error", e);
      DeclinedException bug =
          new DeclinedException(DeclinedException.Reason.INTERNAL, e.toString());
      bug.initCause(e);
      throw bug;
    }
  }

  private static DeclinedException pastLimit(String message) {
    return new DeclinedException(DeclinedException.Reason.LIMIT, message);
  }
}
