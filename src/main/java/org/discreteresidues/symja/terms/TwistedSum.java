package org.discreteresidues.symja.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Angle;
import org.discreteresidues.symja.tidy.Phasors;
import org.discreteresidues.term.RationalTerm;
import org.discreteresidues.term.Term;
import org.discreteresidues.term.Twisted;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Terms of the form Σ z^k·r(k), which are added in turn. */
public final class TwistedSum {
  /**
   * A root of unity of a higher order, or a higher power, would make the field large, and the
   * answer long.
   */
  private static final BigInteger MAX_ORDER_IN_FIELD = BigInteger.valueOf(6);

  private final ISymbol k;
  private final List<Modes> turns;
  private final Set<Family> families;
  private final Knowledge knowledge;

  private TwistedSum(ISymbol k, List<Modes> turns, Set<Family> families, Knowledge knowledge) {
    this.k = k;
    this.turns = turns;
    this.families = families;
    this.knowledge = knowledge;
  }

  /** Empty unless each term is of that form. */
  public static Optional<TwistedSum> of(List<IExpr> terms, ISymbol k, Knowledge knowledge) {
    ModeReader reader = new ModeReader(k, knowledge);
    List<Modes> turns = terms.stream().flatMap(term -> reader.read(term).stream()).toList();
    IExpr all = Expressions.call(S.List, terms);
    Set<Family> families = new HashSet<>(Family.in(all, k));
    if (families.contains(Family.CIRCULAR)) {
      families.remove(Family.HYPERBOLIC);
    }
    return turns.size() == terms.size()
        ? Optional.of(new TwistedSum(k, turns, families, knowledge))
        : Optional.empty();
  }

  public List<Ratio> ratios() {
    return turns.stream().flatMap(modes -> modes.ratios().stream()).distinct().toList();
  }

  /** Whether the user wrote it in powers alone. */
  public boolean isInPowers() {
    return families.isEmpty();
  }

  public boolean hasWaves() {
    return ratios().stream().anyMatch(Ratio::isWave);
  }

  /** The sum where the ratios that pass the test are 1. */
  public TwistedSum withOneFor(Predicate<Ratio> isOne) {
    List<Modes> changed = turns.stream().map(modes -> modes.withOneFor(isOne)).toList();
    return new TwistedSum(k, changed, families, knowledge);
  }

  /** For each ratio, the rational function that stands beside its power. */
  public Map<IExpr, IExpr> byRatio() {
    Map<IExpr, IExpr> functions = new LinkedHashMap<>();
    for (Modes modes : turns) {
      for (Ratio z : modes.ratios()) {
        functions.merge(
            inField(z.value(knowledge)),
            inField(modes.coefficient(z)),
            (f, g) -> Expressions.plus(f, g));
      }
    }
    return functions;
  }

  /**
   * With a fresh symbol for each ratio or factor that turns or is heavy. A closed form is linear in
   * the factors, and divides by nothing but z and z − 1, so it holds whatever relations those obey.
   */
  public Reading reading() {
    Map<IExpr, IExpr> names = new LinkedHashMap<>();
    UnaryOperator<IExpr> named =
        meaning -> names.computeIfAbsent(meaning, key -> F.Dummy("z" + names.size()));
    UnaryOperator<IExpr> withPhasesNamed =
        f -> Expressions.rewrite(f, part -> Optional.of(part).filter(Phasors::isPhasor).map(named));
    Reading reading =
        reading(
            z -> needsStandIn(z) ? named.apply(z.value(knowledge)) : inField(z),
            (z, f) ->
                withHeavyFactorsNamed(
                    z.isWave() ? withPhasesNamed.apply(f) : inRealTerms(f), named));
    Map<IExpr, IExpr> standIns = new HashMap<>();
    names.forEach((meaning, name) -> standIns.put(name, meaning));
    return reading.withStandIns(standIns);
  }

  /** With all the constants in the field, which then knows or watches for their relations. */
  public Reading exactReading() {
    return reading(this::inField, (z, f) -> inField(f));
  }

  private Reading reading(
      Function<Ratio, IExpr> element, BiFunction<Ratio, IExpr, IExpr> coefficient) {
    Map<IExpr, Ratio> spelled = new LinkedHashMap<>();
    List<IExpr> functions = new ArrayList<>();
    List<Integer> turnOf = new ArrayList<>();
    for (int turn = 0; turn < turns.size(); turn++) {
      for (Ratio z : turns.get(turn).ratios()) {
        IExpr ratio = element.apply(z);
        spelled.putIfAbsent(ratio, z);
        functions.addAll(List.of(ratio, coefficient.apply(z, turns.get(turn).coefficient(z))));
        turnOf.add(turn);
      }
    }
    return new Reading(
        k, functions, new ByRatio(turnOf), new Reading.Spelling(spelled, Map.of(), families));
  }

  private IExpr inField(Ratio z) {
    IExpr value = inField(z.value(knowledge));
    if (Expressions.contains(value, knowledge.quantities()::isBound) && seemsToBeOne(z)) {
      throw DeclinedException.undecided(
          "The ratio " + Messages.quote(value) + " seems to be 1. Simplify the term first.");
    }
    return value;
  }

  private IExpr inField(IExpr withPhasors) {
    return Expressions.contains(withPhasors, Phasors::isPhasor)
        ? Expressions.rewrite(
            withPhasors,
            part ->
                Optional.of(part)
                    .filter(Phasors::isPhasor)
                    .map(Phasors::asExponentials)
                    .map(knowledge::evaluate))
        : withPhasors;
  }

  private IExpr inRealTerms(IExpr f) {
    return Expressions.contains(f, Phasors::isPhasor) ? Phasors.asWaves(f, knowledge) : f;
  }

  private boolean needsStandIn(Ratio z) {
    boolean isHeavy =
        z.slopes().entrySet().stream().anyMatch(p -> isHeavy(p.getKey(), p.getValue()));
    return (isHeavy || turns(z)) && !seemsToBeOne(z);
  }

  /**
   * Whether the power would swell the field, as (21/20)^(1/12), e^(0.301) and (1 + r)^12 do. One
   * with a bound's symbol must stay there, to show the integers at which a form fails.
   */
  private boolean isHeavy(IExpr base, IExpr exponent) {
    boolean isPlainNumber = base.isExactNumber() && (exponent.isInteger() || base.abs().isOne());
    if (isPlainNumber
        || Expressions.contains(
            Expressions.list(base, exponent), knowledge.quantities()::isBound)) {
      return false;
    }
    return Expressions.parts(exponent, IExpr::isExactNumber).stream()
        .flatMap(number -> Stream.of(number.re(), number.im()))
        .flatMap(part -> Expressions.rational(part).stream())
        .anyMatch(
            r ->
                r.denominator().compareTo(BigInteger.TWO) > 0
                    || r.numerator().abs().compareTo(MAX_ORDER_IN_FIELD) > 0);
  }

  private IExpr withHeavyFactorsNamed(IExpr f, UnaryOperator<IExpr> named) {
    return Expressions.rewrite(
        f,
        part -> {
          if (part.isPlus() || part.isTimes()) {
            return Optional.empty();
          }
          boolean isHeavy =
              part.isPower()
                  && !part.exponent().isInteger()
                  && isHeavy(part.base(), part.exponent());
          return Optional.of(isHeavy ? named.apply(part) : part);
        });
  }

  private boolean turns(Ratio z) {
    Angle angle = z.polar(knowledge).angle();
    return z.isWave()
        || (angle.isRational()
            && angle.halfTurns().denominator().compareTo(MAX_ORDER_IN_FIELD) > 0);
  }

  private boolean seemsToBeOne(Ratio z) {
    return knowledge.seemsToBeZero(
        Expressions.plus(Phasors.asExponentials(z.value(knowledge)), F.CN1));
  }

  /** The functions come as a ratio and its coefficient. Within a turn, equal ratios go together. */
  private record ByRatio(List<Integer> turnOf) implements Reading.Assembly {
    @Override
    public <K> Term<K> of(List<FractionSum<K>> functions) {
      Field<K> field = functions.get(0).field();
      Ratios<K> ratios = new Ratios<>(field);
      Map<Twisted<K, Integer>, List<FractionSum<K>>> groups = new LinkedHashMap<>();
      for (int i = 0; i < turnOf.size(); i++) {
        K z = ratios.checked(functions.get(2 * i).polynomialPart().leading());
        groups
            .computeIfAbsent(new Twisted<>(z, turnOf.get(i)), key -> new ArrayList<>())
            .add(functions.get(2 * i + 1));
      }
      List<Twisted<K, FractionSum<K>>> terms = new ArrayList<>();
      groups.forEach(
          (key, fs) -> terms.add(new Twisted<>(key.ratio(), FractionSum.sum(field, fs))));
      return RationalTerm.of(terms);
    }
  }
}
