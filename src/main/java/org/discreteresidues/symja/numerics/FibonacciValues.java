package org.discreteresidues.symja.numerics;

import java.math.BigInteger;
import org.discreteresidues.symja.host.BuiltIns;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Fibonacci and LucasL at integers. Past its table of 45 values, a size check of the host's
 * overflows, and turns the whole input into a Hold.
 */
record FibonacciValues() implements BuiltIns.Hook {
  private static final int HOST_TABLE = 44;

  /** The value then has 3.5 million bits, and takes a fraction of a second. */
  private static final int MAX_INDEX = 5_000_000;

  /** F(n) and F(n + 1). */
  private record Pair(BigInteger low, BigInteger high) {
    /** F(2n) = F(n)·L(n), and F(2n + 1) = F(n)² + F(n + 1)². */
    static Pair at(int n) {
      if (n == 0) {
        return new Pair(BigInteger.ZERO, BigInteger.ONE);
      }
      Pair half = at(n / 2);
      BigInteger even = half.low.multiply(half.lucas());
      BigInteger odd = half.low.pow(2).add(half.high.pow(2));
      return n % 2 == 0 ? new Pair(even, odd) : new Pair(odd, even.add(odd));
    }

    BigInteger lucas() {
      return high.shiftLeft(1).subtract(low);
    }
  }

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (call.size() != 2
        || !(call.arg1() instanceof IInteger n)
        || Math.abs(n.doubleValue()) <= HOST_TABLE) {
      return host.answer(call, engine);
    }
    if (Math.abs(n.doubleValue()) > MAX_INDEX) {
      return F.NIL;
    }
    boolean isLucas = call.isAST(S.LucasL);
    Pair pair = Pair.at(Math.abs(n.toIntDefault()));
    BigInteger value = isLucas ? pair.lucas() : pair.low;
    // Left of 0, F is negative at the even indices, and L at the odd ones.
    boolean isNegative = n.isNegative() && n.isEven() != isLucas;
    return F.ZZ(isNegative ? value.negate() : value);
  }
}
