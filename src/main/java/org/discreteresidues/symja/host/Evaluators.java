package org.discreteresidues.symja.host;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Reads, sets and wraps the evaluators of built-in symbols. The accessors changed their descriptors
 * after Symja 3.0, so they are called by reflection, here and nowhere else.
 */
public final class Evaluators {
  private Evaluators() {}

  /** Sees a call before the host does. */
  @FunctionalInterface
  public interface Hook {
    /** The value of the call, or NIL. {@code host} gives the host's own answer to a call. */
    IExpr evaluate(IAST call, EvalEngine engine, Function<IAST, IExpr> host);
  }

  /** Puts the hook before a symbol's evaluator. The result takes it away again. */
  public static Runnable wrap(IBuiltInSymbol symbol, Hook hook) {
    Object original = invoke(accessor("getEvaluator"), symbol);
    // A proxy keeps every role of the original, such as FunctionExpand's, in whatever version.
    Set<Class<?>> roles = new LinkedHashSet<>();
    for (Class<?> type = original.getClass(); type != null; type = type.getSuperclass()) {
      roles.addAll(List.of(type.getInterfaces()));
    }
    java.lang.reflect.InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "setUp" -> null;
              case "evaluate", "numericEval", "numericFunction" ->
                  arguments.length == 2
                          && arguments[0] instanceof IAST call
                          && arguments[1] instanceof EvalEngine engine
                      ? hook.evaluate(
                          call, engine, passed -> (IExpr) invoke(method, original, passed, engine))
                      : invoke(method, original, arguments);
              default -> invoke(method, original, arguments);
            };
    invoke(accessor("setEvaluator"), symbol, proxy(roles, handler));
    return () -> {
      int attributes = symbol.getAttributes();
      invoke(accessor("setEvaluator"), symbol, original);
      symbol.setAttributes(attributes);
    };
  }

  private static Object proxy(Set<Class<?>> roles, java.lang.reflect.InvocationHandler handler) {
    return java.lang.reflect.Proxy.newProxyInstance(
        IExpr.class.getClassLoader(), roles.toArray(new Class<?>[0]), handler);
  }

  /** Gives a symbol of the plugin's own its meaning. */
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
