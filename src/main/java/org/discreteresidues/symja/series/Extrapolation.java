package org.discreteresidues.symja.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.numeric.LinearFit;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.limits.Tails;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The digits of a sum from some hundred of its terms. The expansion of the term says in which
 * functions the partial sums expand, and their coefficients are fitted, as in Richardson's method.
 * An answer is one on which two fits to different terms agree; that is an estimate, and no proof.
 */
public record Extrapolation(IExpr term, ISymbol k, Knowledge knowledge, int digits) {
  /** The most terms that are added for a fit, or in place of one. */
  private static final int MAX_TERMS = 100_000;

  /** An expansion shows its steps and its logarithms once it has so many terms. */
  private static final int TELLING = 3;

  /** The functions ratio^n·n^(exponent − i/steps)·(log n)^j, for j up to the degree. */
  private record Family(IExpr ratio, IExpr shift, Rational exponent, int steps, int degree) {
    boolean isFlat() {
      return ratio.isOne();
    }
  }

  /** That of the terms from k = 0 on, so many or all. Declined if it is not found. */
  public Apcomplex sum(Optional<BigInteger> count) {
    boolean isShort =
        count.filter(n -> n.compareTo(BigInteger.valueOf(MAX_TERMS)) <= 0).isPresent();
    int most = isShort ? count.orElseThrow().intValue() : MAX_TERMS;
    Optional<List<Family>> families = families(count.isPresent());
    for (int start = 2 * digits + 20; families.isPresent() && 4 * start <= most; start *= 4) {
      Optional<Apcomplex> value = agreed(families.get(), start, count);
      if (value.isPresent()) {
        return value.get();
      }
    }
    if (!isShort) {
      throw DeclinedException.undecided(
          families.isEmpty()
              ? "The partial sums cannot be extrapolated, for no expansion of them is known."
              : "The extrapolations of the partial sums do not agree.");
    }
    return added(most);
  }

  /** With more digits, for as long as the terms cancel. */
  private Apcomplex added(int count) {
    Apcomplex before = new PartialSums(term, k, knowledge, digits + 10).of(count);
    for (int guard = 30; guard < 3000; guard *= 3) {
      Apcomplex sum = new PartialSums(term, k, knowledge, digits + guard).of(count);
      if (agree(sum, before)) {
        return sum;
      }
      before = sum;
    }
    throw DeclinedException.undecided("The terms cancel to more than a thousand digits.");
  }

  private boolean agree(Apcomplex a, Apcomplex b) {
    return Precision.isNegligible(new Precision(digits + 10).subtract(a, b), a, digits + 2);
  }

  /** Empty if some part of the term has partial sums of another shape. */
  private Optional<List<Family>> families(boolean isFinite) {
    Predicate<Tails.Part> isTelling =
        part -> part.error().isEmpty() || part.scales().size() >= TELLING;
    Function<Predicate<Tails.Part>, Optional<List<Tails.Part>>> expansion =
        isEnough ->
            Tails.ask(
                term,
                k,
                knowledge.engine(),
                parts -> Optional.of(parts).filter(all -> all.stream().allMatch(isEnough)));
    Optional<List<Tails.Part>> parts =
        expansion.apply(isTelling).or(() -> expansion.apply(any -> true));
    return parts
        .map(all -> all.stream().filter(part -> !fades(part)).toList())
        .filter(
            lasting -> lasting.stream().allMatch(part -> part.faster() == 0 && part.slower() == 0))
        .map(lasting -> lasting.stream().map(this::family).toList())
        .filter(
            all ->
                all.stream()
                    .allMatch(family -> family.degree >= 0 || !(isFinite || family.isFlat())));
  }

  /** Whether some hundred terms of it are enough. */
  private boolean fades(Tails.Part part) {
    if (part.faster() != 0) {
      return part.faster() < 0;
    }
    return knowledge.isNegative(
        knowledge.call(S.Plus, Expressions.call(S.Abs, part.ratio()), F.QQ(-1, 4)));
  }

  /** A negative degree stands for any logarithm in a denominator. */
  private Family family(Tails.Part part) {
    boolean isFlat = knowledge.seemsToBeZero(Expressions.plus(part.ratio(), F.CN1));
    Rational leading = part.leading().power();
    List<Scale> scales = Stream.concat(part.scales().stream(), part.error().stream()).toList();
    BigInteger steps =
        scales.stream()
            .map(scale -> scale.power().subtract(leading).denominator())
            .reduce(BigInteger.ONE, Integers::lcm);
    IntSummaryStatistics logs = scales.stream().mapToInt(Scale::logPower).summaryStatistics();
    boolean gainsLog = isFlat && part.shift().isZero() && leading.compareTo(Rational.of(-1)) >= 0;
    return new Family(
        isFlat ? F.C1 : part.ratio(),
        part.shift(),
        isFlat ? leading.add(Rational.ONE) : leading,
        steps.intValueExact(),
        logs.getMin() < 0 ? -1 : logs.getMax() + (gainsLog ? 1 : 0));
  }

  private Optional<Apcomplex> agreed(List<Family> families, int start, Optional<BigInteger> count) {
    // At infinity, what turns or shrinks is averaged away, which takes no unknowns.
    List<Family> fitted =
        families.stream().filter(family -> count.isPresent() || family.isFlat()).toList();
    List<IExpr> ratios =
        families.stream().filter(family -> !fitted.contains(family)).map(Family::ratio).toList();
    int length = digits / 2 + 6;
    int unknowns = functions(fitted, length + 2).size();
    double averaging =
        ratios.stream()
            .mapToDouble(
                z -> Math.log10(2 / knowledge.call(S.Abs, Expressions.plus(z, F.CN1)).evalf()))
            .sum();
    int working = digits + 20 + 3 * unknowns + (int) (2 * length * Math.max(0, averaging));
    PartialSums sums = new PartialSums(term, k, knowledge, working);
    Optional<Apcomplex> first = fit(sums, functions(fitted, length), ratios, start, count, working);
    Optional<Apcomplex> second =
        fit(sums, functions(fitted, length + 2), ratios, start + start / 2 + 1, count, working);
    return first.flatMap(a -> second.filter(b -> agree(a, b) && !Precision.isZero(b)));
  }

  /** Those in which the partial sums expand, but for the constant. */
  private List<IExpr> functions(List<Family> families, int length) {
    List<IExpr> functions = new ArrayList<>();
    for (Family family : families) {
      int orders = length + Math.max(0, family.exponent.floor().intValueExact());
      for (int i = 0; i < orders * family.steps; i++) {
        IExpr exponent =
            knowledge.call(
                S.Plus,
                family.shift,
                Expressions.number(family.exponent.subtract(Rational.of(i, family.steps))));
        for (int j = family.isFlat() && exponent.isZero() ? 1 : 0; j <= family.degree; j++) {
          functions.add(
              Expressions.times(
                  Expressions.power(family.ratio, k),
                  Expressions.power(k, exponent),
                  Expressions.power(Expressions.call(S.Log, k), j)));
        }
      }
    }
    return functions;
  }

  private Optional<Apcomplex> fit(
      PartialSums sums,
      List<IExpr> functions,
      List<IExpr> ratios,
      int start,
      Optional<BigInteger> count,
      int working) {
    // A longer stride could hide the turns of a fitted part.
    int stride = count.isPresent() ? 1 : Math.max(1, start / (functions.size() + 1));
    int passes = digits + 12;
    int end = start + stride * functions.size() + passes * ratios.size();
    List<Apcomplex> values = IntStream.rangeClosed(start, end).mapToObj(sums::of).toList();
    for (IExpr ratio : ratios) {
      values = averaged(values, sums.digits(ratio), passes, new Precision(working));
    }
    List<List<Apcomplex>> rows = new ArrayList<>();
    for (int i = 0; i <= functions.size(); i++) {
      List<Apcomplex> row =
          new ArrayList<>(valuesAt(BigInteger.valueOf(start + (long) stride * i), functions, sums));
      row.add(values.get(stride * i));
      rows.add(row);
    }
    List<Apcomplex> target =
        count
            .map(n -> valuesAt(n, functions, sums))
            .orElseGet(
                () ->
                    IntStream.rangeClosed(0, functions.size())
                        .<Apcomplex>mapToObj(i -> i == 0 ? Apcomplex.ONE : Apcomplex.ZERO)
                        .toList());
    return LinearFit.at(rows, target, working);
  }

  /** Each pass takes one order off the part that is like z^n, and keeps the limit. */
  private static List<Apcomplex> averaged(
      List<Apcomplex> sums, Apcomplex z, int passes, Precision precision) {
    Apcomplex weight = precision.divide(Apcomplex.ONE, precision.subtract(Apcomplex.ONE, z));
    List<Apcomplex> values = new ArrayList<>(sums);
    for (int pass = 0; pass < passes; pass++) {
      for (int i = 0; i + 1 < values.size(); i++) {
        Apcomplex step = precision.subtract(values.get(i + 1), values.get(i));
        values.set(i, precision.add(values.get(i), precision.multiply(weight, step)));
      }
      values.remove(values.size() - 1);
    }
    return values;
  }

  /** The constant 1, and then the functions. */
  private List<Apcomplex> valuesAt(BigInteger n, List<IExpr> functions, PartialSums sums) {
    Map<IExpr, Apcomplex> factors = new HashMap<>();
    List<Apcomplex> values = new ArrayList<>(List.of(Apcomplex.ONE));
    for (IExpr function : functions) {
      Apcomplex product = Apcomplex.ONE;
      for (IExpr factor : Expressions.operands(function, S.Times)) {
        product =
            sums.times(
                product,
                factors.computeIfAbsent(
                    factor, f -> sums.digits(Expressions.substitute(f, Map.of(k, F.ZZ(n))))));
      }
      values.add(product);
    }
    return values;
  }
}
