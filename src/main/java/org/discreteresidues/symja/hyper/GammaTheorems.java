package org.discreteresidues.symja.hyper;

import static org.discreteresidues.symja.host.Expressions.call;
import static org.discreteresidues.symja.host.Expressions.minus;
import static org.discreteresidues.symja.host.Expressions.plus;
import static org.discreteresidues.symja.host.Expressions.power;
import static org.discreteresidues.symja.host.Expressions.times;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The series at z = 1, −1 and 1/2 that sum to Gamma quotients: Gauss's, Kummer's, Dixon's and
 * Dougall's.
 */
record GammaTheorems(IExpr z, ParameterNames<?> names, Knowledge knowledge) {
  private static final int MAX_PARAMETERS = 4;

  /** Some that may be contiguous to a series with these parameters. */
  List<BaseSeries> near(List<IExpr> upper, List<IExpr> lower) {
    if (z.equals(F.C1D2) && upper.size() == 2 && lower.size() == 2) {
      return atOneHalf(upper.get(0), upper.get(1), lower);
    }
    if (upper.size() != lower.size()
        || upper.size() > MAX_PARAMETERS
        || !(z.isOne() || z.isMinusOne())) {
      return List.of();
    }
    List<BaseSeries> bases = new ArrayList<>();
    if (z.isOne() && upper.size() == 2) {
      lower.forEach(c -> bases.add(gauss(upper.get(0), upper.get(1), c)));
    }
    for (int i = 0; i < upper.size(); i++) {
      List<IExpr> others = new ArrayList<>(upper);
      IExpr a = others.remove(i);
      // The centre of a well-poised series moves by 2 as k moves by 1, so its parity matters.
      bases.addAll(wellPoised(a, others));
      bases.addAll(wellPoised(plus(a, F.C1), others));
    }
    return bases;
  }

  /** The parameter, raised in steps until each of some quantities that grow with it is positive. */
  private IExpr raised(IExpr given, int step, Function<IExpr, List<IExpr>> quantities) {
    Rational least =
        quantities.apply(given).stream()
            .flatMap(e -> names.asRational(e).stream())
            .min(Comparator.naturalOrder())
            .orElse(Rational.ONE);
    BigInteger steps =
        least.signum() > 0 ? BigInteger.ZERO : least.negate().floor().add(BigInteger.ONE);
    return knowledge.expand(plus(given, times(F.ZZ(step), F.ZZ(steps))));
  }

  private BaseSeries gauss(IExpr a, IExpr b, IExpr given) {
    IExpr c = raised(given, 1, x -> List.of(less(x, a, b)));
    return BaseSeries.of(
        List.of(a, b),
        List.of(c),
        () -> gammas(List.of(c, less(c, a, b)), List.of(less(c, a), less(c, b))));
  }

  /** Those whose lower parameters are 1 + a less the other upper ones. */
  private List<BaseSeries> wellPoised(IExpr given, List<IExpr> others) {
    IExpr sum = plus(others);
    IExpr a =
        raised(
            given,
            2,
            x ->
                Stream.concat(Stream.of(sum), others.stream())
                    .map(b -> less(times(F.C1D2, x), b))
                    .toList());
    IExpr centre = plus(a, F.C1);
    IExpr half = times(F.C1D2, a);
    List<IExpr> upper = Stream.concat(Stream.of(a), others.stream()).toList();
    List<IExpr> lower = others.stream().map(b -> less(centre, b)).toList();
    if (z.isMinusOne() && others.size() == 1) {
      return kummer(a, others.get(0));
    }
    // The factor (a + 2k)/a of a very well poised series.
    List<IExpr> veryUpper = Stream.concat(upper.stream(), Stream.of(plus(half, F.C1))).toList();
    List<IExpr> veryLower = Stream.concat(lower.stream(), Stream.of(half)).toList();
    if (z.isMinusOne() && others.size() == 2) {
      return List.of(
          BaseSeries.of(
              veryUpper, veryLower, () -> gammas(lower, List.of(centre, less(centre, sum)))));
    }
    if (z.isOne() && others.size() == 2) {
      // Dixon's sum is Dougall's with d = a/2, and d = (a + 1)/2 gives its neighbour.
      Function<IExpr, Supplier<IExpr>> with =
          d ->
              () ->
                  times(
                      dougall(a, others.get(0), others.get(1), d),
                      duplication(a),
                      gammas(List.of(), List.of(plus(d, F.C1D2))));
      return List.of(
          BaseSeries.of(upper, lower, with.apply(half)),
          BaseSeries.of(veryUpper, veryLower, with.apply(times(F.C1D2, centre))));
    }
    return z.isOne() && others.size() == 3
        ? List.of(
            BaseSeries.of(
                veryUpper,
                veryLower,
                () ->
                    times(
                        dougall(a, others.get(0), others.get(1), others.get(2)),
                        gammas(List.of(less(centre, others.get(2))), List.of(centre)))))
        : List.of();
  }

  private List<BaseSeries> kummer(IExpr a, IExpr b) {
    IExpr half = times(F.C1D2, a);
    IExpr next = plus(half, F.C1D2);
    IExpr c = less(a, b);
    IExpr scale = duplication(a);
    IExpr above = plus(c, F.C1);
    return List.of(
        BaseSeries.of(
            List.of(a, b),
            List.of(above),
            () -> times(scale, gammas(List.of(above), List.of(next, less(plus(half, F.C1), b))))),
        BaseSeries.of(
            List.of(a, b),
            List.of(c),
            () ->
                times(
                    scale,
                    plus(
                        gammas(List.of(c), List.of(half, less(next, b))),
                        gammas(List.of(c), List.of(next, less(half, b)))))));
  }

  /**
   * Γ(1 + a/2)·Γ((1 + a)/2)/Γ(1 + a). Written so, it leaves no quotient of poles where a negative a
   * ends the series.
   */
  private static IExpr duplication(IExpr a) {
    return times(power(F.C2, times(F.CN1, a)), power(S.Pi, F.C1D2));
  }

  /** Dougall's sum without its factor Γ(1 + a − d)/Γ(1 + a). */
  private IExpr dougall(IExpr a, IExpr b, IExpr c, IExpr d) {
    IExpr centre = plus(a, F.C1);
    return gammas(
        List.of(less(centre, b), less(centre, c), less(centre, b, c, d)),
        List.of(less(centre, b, c), less(centre, b, d), less(centre, c, d)));
  }

  /** By Pfaff's transformation, Kummer's sums give Gauss's second and Bailey's. */
  private List<BaseSeries> atOneHalf(IExpr a, IExpr b, List<IExpr> lower) {
    List<BaseSeries> bases = new ArrayList<>();
    for (IExpr next : List.of(b, plus(b, F.C1), plus(b, F.C2))) {
      kummer(a, times(F.C1D2, less(plus(a, F.C1), next)))
          .forEach(base -> bases.add(pfaff(base, 0)));
    }
    for (IExpr c : lower) {
      Stream.of(plus(c, a, F.CN1), plus(c, a))
          .forEach(top -> kummer(top, a).forEach(base -> bases.add(pfaff(base, 1))));
    }
    return bases;
  }

  /** ₂F₁(a, c − b; c; 1/2) is 2^a·₂F₁(a, b; c; −1), for either upper parameter a. */
  private BaseSeries pfaff(BaseSeries atMinusOne, int kept) {
    IExpr a = atMinusOne.upper().get(kept);
    IExpr c = atMinusOne.lower().get(0);
    return BaseSeries.of(
        List.of(a, less(c, atMinusOne.upper().get(1 - kept))),
        List.of(c),
        () -> times(power(F.C2, a), atMinusOne.value().get()));
  }

  private static IExpr less(IExpr a, IExpr... subtrahends) {
    return minus(a, plus(subtrahends));
  }

  private IExpr gammas(List<IExpr> above, List<IExpr> below) {
    Function<List<IExpr>, IExpr> product =
        all -> times(all.stream().map(x -> call(S.Gamma, knowledge.expand(x))).toList());
    return times(product.apply(above), power(product.apply(below), -1));
  }
}
