package org.discreteresidues.symja.harmonic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.harmonic.HarmonicReduction;
import org.discreteresidues.harmonic.HarmonicTerm;
import org.discreteresidues.harmonic.euler.EulerSums;
import org.discreteresidues.harmonic.euler.NestedSums;
import org.discreteresidues.harmonic.euler.Words;
import org.discreteresidues.hypergeometric.Growth;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.hyper.HyperField;
import org.discreteresidues.symja.hyper.HyperWriter;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Sums the remainders z^k·Π H/(k + α)^s that summation by parts leaves, with all harmonic numbers
 * at k or 2k. Each is a combination of nested sums, if α is 0 or 1/2.
 */
final class EulerSeries<K> {
  /** Where the poles have to be. */
  static final List<Rational> PLACES = List.of(Rational.ZERO, Rational.of(-1, 2));

  /**
   * The sum from k = 1 up to a large N, less something that tends to 0.
   *
   * @param value a form in N
   * @param plain what is left to sum, with no harmonic numbers
   */
  record Truncated(IExpr value, IExpr plain) {}

  /** The nested sums at one x that have one factor. They are cut off at the given multiple of N. */
  private record Group(IExpr factor, IExpr x, int cutOff) {}

  private final HarmonicField<K> field;
  private final ISymbol k;
  private final Knowledge knowledge;
  private final Map<Group, Words> groups = new LinkedHashMap<>();
  private final List<IExpr> values = new ArrayList<>();
  private final List<IExpr> plain = new ArrayList<>();

  private EulerSeries(HarmonicField<K> field, ISymbol k) {
    this.field = field;
    this.k = k;
    knowledge = field.coefficients().knowledge();
  }

  /** The term in H(k) and H(2k), as far as its harmonic numbers differ from those by halves. */
  static IExpr aligned(IExpr term, ISymbol k, Knowledge knowledge) {
    IExpr whole =
        Expressions.rewrite(
            term,
            part ->
                Harmonic.of(part, knowledge)
                    .filter(h -> h.family(knowledge).equals(knowledge.call(S.Plus, k, F.C1D2)))
                    .map(
                        h ->
                            new Harmonic(knowledge.call(S.Plus, h.argument(), F.CN1D2), h.order())
                                .halfStepOn(knowledge)));
    Map<IExpr, BigInteger> targets =
        Map.of(k, BigInteger.ZERO, knowledge.call(S.Times, F.C2, k), BigInteger.ZERO);
    return knowledge.evaluate(new Families(knowledge).moved(whole, targets));
  }

  /** With k for N; empty unless each part of the rest has a form. */
  static <K> Optional<Truncated> of(HarmonicField<K> field, HarmonicTerm<K> rest, ISymbol k) {
    EulerSeries<K> series = new EulerSeries<>(field, k);
    boolean isRead =
        field.reduction().coordinates(rest).entrySet().stream()
            .allMatch(part -> series.add(part.getKey(), part.getValue()));
    return isRead ? series.total() : Optional.empty();
  }

  /** False if the part is of no kind that is known. */
  private boolean add(HarmonicReduction.Coordinate<K> part, K coefficient) {
    HyperField<K> numbers = field.coefficients();
    HyperWriter<K> out = numbers.writer();
    Variable<K> x = numbers.variable(k);
    HyperTerm<K> kind = part.product().kind();
    if (kind.gammaArguments().anyMatch(x::occursIn)) {
      return false;
    }
    IExpr z = out.element(Growth.of(kind, x).ratio());
    IExpr c = out.term(part.product().constant().scale(coefficient));
    IExpr pole = out.element(part.at().pole().evaluate(x.element()));
    IExpr alpha = knowledge.expand(Expressions.minus(pole, k));
    List<Harmonic> factors =
        part.product().harmonic().factors().stream().map(field.numbers()::get).toList();
    int s = part.at().order();
    if (alpha.isZero() || alpha.equals(F.C1D2)) {
      return addNested(c, z, !alpha.isZero(), s, factors);
    }
    boolean isEulers = factors.isEmpty() || factors.equals(List.of(new Harmonic(k, 1)));
    if (z.isOne() && part.at().pole().degree() == 1 && isEulers) {
      values.add(Expressions.times(c, atAnyPole(alpha, s, !factors.isEmpty())));
      return true;
    }
    plain.add(
        Expressions.times(
            c,
            out.term(kind),
            Expressions.power(k, part.at().power()),
            Expressions.power(pole, -s)));
    return factors.isEmpty();
  }

  /**
   * Σ 1/(k + a) is H(N) − H(a), and Σ H(k)/(k + a) is (H(N)² − H(a − 1)² − H(a − 1, 2) − ζ(2))/2,
   * which is Euler's formula for any a. Higher powers are derivatives by a.
   */
  private IExpr atAnyPole(IExpr alpha, int s, boolean hasHarmonic) {
    ISymbol a = F.Dummy("a");
    IExpr large = new Harmonic(k, 1).written();
    IExpr before = Expressions.plus(a, F.CN1);
    IExpr own =
        Expressions.plus(
            Expressions.power(new Harmonic(before, 1).asPolyGamma(), 2),
            new Harmonic(before, 2).asPolyGamma(),
            Expressions.call(S.Zeta, F.C2));
    IExpr sum =
        hasHarmonic
            ? Expressions.times(F.C1D2, Expressions.minus(Expressions.power(large, 2), own))
            : Expressions.minus(large, new Harmonic(a, 1).asPolyGamma());
    for (int power = 1; power < s; power++) {
      sum = knowledge.call(S.Times, F.QQ(-1, power), Expressions.call(S.D, sum, a));
    }
    return Expressions.substitute(sum, Map.of(a, alpha));
  }

  private boolean addNested(IExpr c, IExpr z, boolean isOdd, int s, List<Harmonic> numbers) {
    IExpr twice = knowledge.call(S.Times, F.C2, k);
    if (!numbers.stream().allMatch(h -> h.argument().equals(k) || h.argument().equals(twice))) {
      return false;
    }
    List<NestedSums.Factor> factors =
        numbers.stream()
            .map(h -> new NestedSums.Factor(h.argument().equals(k) ? 1 : 2, h.order()))
            .toList();
    if (!isOdd && factors.stream().allMatch(h -> h.slope() == 1)) {
      Words sums = NestedSums.of(NestedSums.Indices.ALL, z.isMinusOne() ? -s : s, factors);
      group(c, z.isMinusOne() ? F.C1 : z, 1, sums);
      return true;
    }
    IExpr x = knowledge.call(S.PowerExpand, Expressions.power(z, F.C1D2));
    Words sums =
        NestedSums.of(isOdd ? NestedSums.Indices.ODD : NestedSums.Indices.EVEN, s, factors);
    group(isOdd ? Expressions.times(c, Expressions.power(x, -1)) : c, x, 2, sums);
    if (isOdd && factors.isEmpty()) {
      // The odd indices begin at k = 0.
      values.add(Expressions.times(F.CN1, c, Expressions.power(F.C2, s)));
    }
    return true;
  }

  /** Sums that have no form by themselves may have one together. */
  private void group(IExpr c, IExpr x, int cutOff, Words sums) {
    for (IExpr summand : Expressions.operands(knowledge.expand(c), S.Plus)) {
      Rational number =
          Expressions.rational(Expressions.operands(summand, S.Times).get(0)).orElse(Rational.ONE);
      IExpr factor = knowledge.call(S.Times, summand, Expressions.number(number.inverse()));
      groups.merge(new Group(factor, x, cutOff), sums.scale(number), Words::plus);
    }
  }

  private Optional<Truncated> total() {
    List<IExpr> terms = new ArrayList<>(values);
    for (Map.Entry<Group, Words> entry : groups.entrySet()) {
      Group group = entry.getKey();
      List<Words> byPower =
          group.x.isOne()
              ? NestedSums.inPowersOfHarmonic(entry.getValue())
              : List.of(entry.getValue());
      IExpr large =
          Expressions.plus(
              new Harmonic(k, 1).written(), Expressions.call(S.Log, F.ZZ(group.cutOff)));
      for (int power = 0; power < byPower.size(); power++) {
        Words sums = byPower.get(power);
        Optional<List<EulerSums.Product>> value =
            group.x.isOne() ? EulerSums.atOne(sums) : EulerSums.asFunction(sums);
        if (value.isEmpty()) {
          return Optional.empty();
        }
        terms.add(
            Expressions.times(
                group.factor,
                power == 0 ? F.C1 : Expressions.power(large, power),
                new Polylogarithms(group.x, knowledge).of(value.get())));
      }
    }
    return Optional.of(
        new Truncated(
            knowledge.evaluate(Expressions.plus(terms)),
            knowledge.evaluate(Expressions.plus(plain))));
  }
}
