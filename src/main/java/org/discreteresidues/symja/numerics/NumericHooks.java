package org.discreteresidues.symja.numerics;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/** The built-ins that the plugin stands before for the sake of its closed forms' values. */
public final class NumericHooks {
  private NumericHooks() {}

  public static Map<IBuiltInSymbol, BuiltIns.Hook> of(Boundary boundary, LongRanges longRanges) {
    Map<IBuiltInSymbol, BuiltIns.Hook> hooks = new HashMap<>();
    hooks.put(S.N, new CarefulN(boundary, longRanges));
    hooks.put(S.ReplaceAll, new CarefulSubstitution(boundary));
    hooks.put(S.Piecewise, new HeldDefaults(new LaterCases()));
    hooks.put(S.D, new Derivatives());
    hooks.put(S.Erfc, new ComplementaryErrors());
    hooks.put(S.Fibonacci, new FibonacciValues());
    hooks.put(S.LucasL, new FibonacciValues());
    hooks.put(S.Gamma, special(Known.GAMMA, boundary));
    hooks.put(S.Factorial, special(Known.FACTORIAL, boundary));
    hooks.put(S.Pochhammer, special(Known.POCHHAMMER, boundary));
    hooks.put(S.Binomial, special(Known.BINOMIAL, boundary));
    hooks.put(S.LogGamma, special(Known.LOG_GAMMA, boundary));
    hooks.put(S.PolyGamma, special(Known.POLY_GAMMA, boundary));
    hooks.put(S.HarmonicNumber, special(Known.HARMONIC_NUMBER, boundary));
    Stream.of(S.PolyLog, S.LerchPhi, S.HurwitzLerchPhi)
        .forEach(symbol -> hooks.put(symbol, new LerchValues(boundary)));
    hooks.put(S.HypergeometricPFQ, new SeriesValues(boundary));
    return hooks;
  }

  private static BuiltIns.Hook special(Known function, Boundary boundary) {
    DecimalValues decimals = new DecimalValues(function, boundary);
    ExactValues exact = new ExactValues(function, boundary);
    return (call, engine, host) -> {
      if (call.size() < 2) {
        return host.answer(call, engine);
      }
      boolean numbers = call.arg1().isNumber() && call.last().isNumber();
      if (numbers && (call.arg1().isInexactNumber() || call.last().isInexactNumber())) {
        return decimals.evaluate(call, engine, host);
      }
      Optional<IExpr> value = exact.evaluate(call, engine);
      return value.isPresent() ? value.get() : host.answer(call, engine);
    };
  }
}
