package org.discreteresidues.symja.host;

import java.lang.reflect.InvocationHandler;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Reads, sets and wraps the evaluators of built-in symbols. The accessors changed their descriptors
 * after Symja 3.0, so they are called by reflection, here and nowhere else.
 */
public final class BuiltIns {
  private BuiltIns() {}

  /** Sees a call before the host does. */
  @FunctionalInterface
  public interface Hook {
    /** The value of the call, or NIL. */
    IExpr evaluate(IAST call, EvalEngine engine, Host host);
  }

  /** The three ways in which Symja asks a function for its value. */
  private enum Request {
    EVALUATE,
    NUMERIC_EVAL,
    NUMERIC_FUNCTION
  }

  /** The host's own evaluator, asked in the way in which the hook was. */
  public static final class Host {
    private final IFunctionEvaluator original;
    private final Request request;

    private Host(IFunctionEvaluator original, Request request) {
      this.original = original;
      this.request = request;
    }

    /** The host's value of the call, or NIL. */
    public IExpr answer(IAST call, EvalEngine engine) {
      return switch (request) {
        case EVALUATE -> original.evaluate(call, engine);
        case NUMERIC_EVAL -> original.numericEval(call, engine);
        case NUMERIC_FUNCTION -> original.numericFunction(call, engine);
      };
    }

    /** Whether Symja asks again, in another way, if the answer is NIL. */
    public boolean asksAgain() {
      return request == Request.NUMERIC_FUNCTION;
    }
  }

  /** Passes the requests for a value to a hook, and all else to the original. */
  private record Relay(Hook hook, Host evaluate, Host numericEval, Host numericFunction)
      implements InvocationHandler {
    @Override
    public @Nullable Object invoke(
        Object proxy, java.lang.reflect.Method method, Object[] arguments) {
      return switch (method.getName()) {
        case "setUp" -> null;
        case "evaluate" -> request(evaluate, method, arguments);
        case "numericEval" -> request(numericEval, method, arguments);
        case "numericFunction" -> request(numericFunction, method, arguments);
        // Asked at every call, so it is worth sparing the reflection.
        case "expectedArgSize" -> evaluate.original.expectedArgSize((IAST) arguments[0]);
        default -> BuiltIns.invoke(method, evaluate.original, arguments);
      };
    }

    private Object request(Host host, java.lang.reflect.Method method, Object[] arguments) {
      return arguments.length == 2
              && arguments[0] instanceof IAST call
              && arguments[1] instanceof EvalEngine engine
          ? hook.evaluate(call, engine, host)
          : BuiltIns.invoke(method, host.original, arguments);
    }
  }

  /** Puts the hook before a symbol's evaluator. The result takes it away again. */
  public static Runnable wrap(IBuiltInSymbol symbol, Hook hook) {
    IFunctionEvaluator original = (IFunctionEvaluator) invoke(accessor("getEvaluator"), symbol);
    // A proxy keeps every role of the original, such as FunctionExpand's, in whatever version.
    Set<Class<?>> roles = new LinkedHashSet<>();
    for (Class<?> type = original.getClass(); type != null; type = type.getSuperclass()) {
      roles.addAll(List.of(type.getInterfaces()));
    }
    Relay relay =
        new Relay(
            hook,
            new Host(original, Request.EVALUATE),
            new Host(original, Request.NUMERIC_EVAL),
            new Host(original, Request.NUMERIC_FUNCTION));
    invoke(accessor("setEvaluator"), symbol, proxy(roles, relay));
    return restoring(symbol, original);
  }

  /**
   * Hooks a symbol that the host implements, and else gives it the meaning, which gets its
   * arguments unevaluated. The result takes either away again.
   */
  public static Runnable wrapOrDefine(
      IBuiltInSymbol symbol, Hook hook, BiFunction<IAST, EvalEngine, IExpr> meaning) {
    Object original = invoke(accessor("getEvaluator"), symbol);
    if (original instanceof IFunctionEvaluator) {
      return wrap(symbol, hook);
    }
    int attributes = symbol.getAttributes();
    define(symbol, meaning);
    symbol.setAttributes(attributes | ISymbol.HOLDALL);
    Runnable undefine = restoring(symbol, original);
    return () -> {
      undefine.run();
      symbol.setAttributes(attributes);
    };
  }

  private static Runnable restoring(IBuiltInSymbol symbol, Object evaluator) {
    return () -> {
      int attributes = symbol.getAttributes();
      invoke(accessor("setEvaluator"), symbol, evaluator);
      symbol.setAttributes(attributes);
    };
  }

  private static Object proxy(Set<Class<?>> roles, InvocationHandler handler) {
    return java.lang.reflect.Proxy.newProxyInstance(
        IExpr.class.getClassLoader(), roles.toArray(new Class<?>[0]), handler);
  }

  /** Gives a symbol its meaning, in place of any that it had. */
  static void define(IBuiltInSymbol symbol, BiFunction<IAST, EvalEngine, IExpr> meaning) {
    invoke(
        accessor("setEvaluator"),
        symbol,
        new AbstractFunctionEvaluator() {
          @Override
          public IExpr evaluate(IAST call, EvalEngine engine) {
            return symbol.equals(call.head()) ? meaning.apply(call, engine) : F.NIL;
          }
        });
  }

  private static java.lang.reflect.Method accessor(String name) {
    return Arrays.stream(IBuiltInSymbol.class.getMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Object invoke(
      java.lang.reflect.Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (java.lang.reflect.InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("This version of Symja is not supported.", e);
    }
  }
}
