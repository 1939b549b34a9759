package org.discreteresidues.symja.hyper;

import static org.discreteresidues.symja.host.Expressions.call;
import static org.discreteresidues.symja.host.Expressions.minus;
import static org.discreteresidues.symja.host.Expressions.plus;
import static org.discreteresidues.symja.host.Expressions.power;
import static org.discreteresidues.symja.host.Expressions.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Angle;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The series that sum to elementary functions of z. Each formula is even in the square root of z.
 */
record ElementarySeries(IExpr z, Knowledge knowledge) {
  /** The longest step m in Σ w^(mk)/(mk)!. */
  private static final int MAX_SECTION = 12;

  private static final IExpr THREE_HALVES = F.QQ(3, 2);

  /** Some that may be contiguous to a series with these parameters, none of which cancel. */
  List<BaseSeries> near(List<IExpr> upper, List<IExpr> lower) {
    if (upper.isEmpty()) {
      return lower.isEmpty() || lower.size() > MAX_SECTION ? List.of() : exponential(lower);
    }
    if (upper.size() != lower.size() || upper.size() > 2) {
      return List.of();
    }
    Function<IExpr, List<BaseSeries>> family =
        upper.size() == 1 ? this::ofFirstOrder : this::quadratic;
    return upper.stream().flatMap(a -> family.apply(a).stream()).toList();
  }

  /** Any m-th root of ±z, with the sign that makes it look positive. */
  private IExpr rootOfSize(int m) {
    IExpr size = isNegative() ? times(F.CN1, z) : z;
    return knowledge.call(S.PowerExpand, power(knowledge.evaluate(size), F.QQ(1, m)));
  }

  private boolean isNegative() {
    return knowledge.isNegative(z) || (!knowledge.isPositive(z) && Angle.looksNegative(z));
  }

  private IExpr root() {
    return knowledge.evaluate(times(isNegative() ? F.CI : F.C1, rootOfSize(2)));
  }

  /** ₀F₁(b; z), which Symja would write with I at an imaginary argument. */
  IExpr bessel(IExpr b) {
    IExpr y = rootOfSize(2);
    IExpr order = knowledge.expand(plus(b, F.CN1));
    return times(
        call(S.Gamma, b),
        power(y, times(F.CN1, order)),
        call(isNegative() ? S.BesselJ : S.BesselI, order, times(F.C2, y)));
  }

  private List<BaseSeries> exponential(List<IExpr> lower) {
    int m = lower.size();
    List<BaseSeries> bases = new ArrayList<>();
    for (int r = 0; r < m; r++) {
      int residue = r;
      List<IExpr> parameters =
          IntStream.rangeClosed(1, m)
              .<IExpr>mapToObj(j -> knowledge.evaluate(F.QQ(residue + j, m)))
              .toList();
      bases.add(new BaseSeries(List.of(), parameters, () -> section(m, residue)));
    }
    if (m == 1) {
      Supplier<IExpr> error = () -> times(F.C1D2, sqrt(S.Pi), inverse(root()));
      bases.add(
          BaseSeries.of(
              List.of(F.C1D2),
              List.of(THREE_HALVES),
              () -> times(error.get(), call(S.Erfi, root()))));
      bases.add(
          new BaseSeries(
              List.of(),
              List.of(THREE_HALVES),
              () -> times(error.get(), power(S.E, z), call(S.Erf, root()))));
      IExpr b = lower.get(0);
      if (!b.isNumber()) {
        IExpr before = plus(b, F.CN1);
        // The quotient is 0, as it should be, where b − 1 is a pole of Gamma.
        IExpr regularised = times(call(S.Gamma, before, z), inverse(call(S.Gamma, before)));
        IExpr incomplete = times(call(S.Gamma, b), minus(F.C1, regularised));
        bases.add(
            new BaseSeries(
                List.of(),
                lower,
                () -> times(power(z, minus(F.C1, b)), power(S.E, z), incomplete)));
      }
    }
    return bases;
  }

  /** r!·Σ (±1)^k·w^(mk)/(mk + r)!, by the mean of e^(ωw) over the m-th roots ω of ±1. */
  private IExpr section(int m, int r) {
    if (m == 1) {
      return power(S.E, z);
    }
    if (m == 2) {
      IExpr w = knowledge.evaluate(times(F.C2, root()));
      return r == 0 ? call(S.Cosh, w) : times(call(S.Sinh, w), inverse(w));
    }
    IExpr w = knowledge.evaluate(times(F.ZZ(m), rootOfSize(m)));
    List<IExpr> terms = new ArrayList<>();
    for (int halfTurns = isNegative() ? 1 : 0; halfTurns <= m; halfTurns += 2) {
      IExpr angle = times(F.QQ(halfTurns, m), S.Pi);
      IExpr weight = halfTurns % m == 0 ? F.C1 : F.C2;
      IExpr phase = minus(times(w, call(S.Sin, angle)), times(F.ZZ(r), angle));
      terms.add(times(weight, power(S.E, times(w, call(S.Cos, angle))), call(S.Cos, phase)));
    }
    return times(call(S.Factorial, F.ZZ(r)), F.QQ(1, m), power(w, -r), plus(terms));
  }

  /** The binomial series with its integrals, and the inverse sine with its square. */
  private List<BaseSeries> ofFirstOrder(IExpr a) {
    Supplier<IExpr> arc = () -> times(call(S.ArcSin, root()), inverse(root()));
    IExpr halfSum = times(F.C1D2, plus(F.C1, sqrt(oneLess())));
    List<BaseSeries> bases = new ArrayList<>();
    if (!z.isOne()) {
      bases.add(BaseSeries.of(List.of(a), List.of(), () -> power(oneLess(), times(F.CN1, a))));
      bases.add(
          BaseSeries.of(
              List.of(F.C1, F.C1),
              List.of(THREE_HALVES),
              () -> times(arc.get(), inverse(sqrt(oneLess())))));
    }
    bases.add(BaseSeries.of(List.of(F.C1D2, F.C1D2), List.of(THREE_HALVES), arc));
    bases.add(
        BaseSeries.of(
            List.of(THREE_HALVES, F.C1, F.C1),
            List.of(F.C2, F.C2),
            () -> times(F.CN4, call(S.Log, halfSum), inverse(z))));
    bases.add(
        BaseSeries.of(
            List.of(F.C1, F.C1, F.C1), List.of(THREE_HALVES, F.C2), () -> power(arc.get(), 2)));
    if (z.isOne()) {
      IExpr start = a.isRational() ? knowledge.call(S.Mod, a, F.C1) : a;
      IExpr harmonic = plus(S.EulerGamma, call(S.PolyGamma, F.C0, minus(F.C1, start)));
      if (!start.isZero()) {
        bases.add(
            BaseSeries.of(
                List.of(plus(start, F.C1), F.C1, F.C1),
                List.of(F.C2, F.C2),
                () -> times(F.CN1, harmonic, inverse(start))));
      }
    }
    return bases;
  }

  /** The cases of ₂F₁ with a quadratic transformation that are algebraic or trigonometric. */
  private List<BaseSeries> quadratic(IExpr a) {
    if (z.isOne()) {
      return List.of();
    }
    IExpr twice = knowledge.expand(times(F.C2, a));
    IExpr lessOne = plus(twice, F.CN1);
    List<IExpr> halves = List.of(a, plus(a, F.C1D2));
    // Powers of the generating function of the Catalan numbers.
    UnaryOperator<IExpr> catalan =
        e -> times(power(F.C2, e), power(plus(F.C1, sqrt(oneLess())), times(F.CN1, e)));
    IExpr secant = inverse(sqrt(oneLess()));
    UnaryOperator<IExpr> cosine = multiple -> call(S.Cos, times(multiple, call(S.ArcSin, root())));
    return List.of(
        BaseSeries.of(halves, List.of(twice), () -> times(catalan.apply(lessOne), secant)),
        BaseSeries.of(halves, List.of(plus(twice, F.C1)), () -> catalan.apply(twice)),
        BaseSeries.of(halves, List.of(F.C1D2), () -> binomialHalf(times(F.CN1, twice), false)),
        BaseSeries.of(
            halves,
            List.of(THREE_HALVES),
            () -> times(F.CN1, binomialHalf(minus(F.C1, twice), true), inverse(lessOne))),
        BaseSeries.of(List.of(a, times(F.CN1, a)), List.of(F.C1D2), () -> cosine.apply(twice)),
        BaseSeries.of(
            List.of(a, minus(F.C1, a)),
            List.of(F.C1D2),
            () -> times(cosine.apply(lessOne), secant)));
  }

  /** The even part of (1 + √z)^e, or its odd part over √z. */
  private IExpr binomialHalf(IExpr e, boolean isOdd) {
    IExpr y = rootOfSize(2);
    IExpr scale = isOdd ? inverse(y) : F.C1;
    if (isNegative()) {
      return times(
          scale,
          power(oneLess(), times(F.C1D2, e)),
          call(isOdd ? S.Sin : S.Cos, times(e, call(S.ArcTan, y))));
    }
    return times(
        F.C1D2,
        scale,
        plus(power(plus(F.C1, y), e), times(isOdd ? F.CN1 : F.C1, power(minus(F.C1, y), e))));
  }

  private IExpr oneLess() {
    return knowledge.evaluate(minus(F.C1, z));
  }

  private static IExpr sqrt(IExpr a) {
    return power(a, F.C1D2);
  }

  private static IExpr inverse(IExpr a) {
    return power(a, -1);
  }
}
