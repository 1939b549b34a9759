package org.discreteresidues.hypergeometric.spelling;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.Contiguity;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;

/**
 * The spellings that are one step from a term. None of them turns a factor that has a value at
 * positive integer parameters into a quotient of poles.
 */
record Respellings<K>(Variable<K> n) {
  private CanonicalField<K> field() {
    return n.field();
  }

  /** With the arguments of one factor moved by one, so that it may take in a linear factor. */
  List<HyperTerm<K>> shifted(HyperTerm<K> term) {
    List<HyperTerm<K>> found = new ArrayList<>();
    term.factors()
        .forEach(
            (factor, e) ->
                neighbours(factor).stream()
                    .filter(this::hasNoFixedPole)
                    .flatMap(
                        next ->
                            replaced(term, one().times(factor, e), one().times(next, e)).stream())
                    .forEach(found::add));
    return found;
  }

  private List<Factor<K>> neighbours(Factor<K> factor) {
    CanonicalField<K> field = field();
    Set<Factor<K>> found = new LinkedHashSet<>();
    for (int step : List.of(1, -1)) {
      found.add(factor.map(z -> n.substitute(z, field.add(n.element(), field.of(step)))));
    }
    if (factor.arguments().size() == 1) {
      Stream.of(1, -1).forEach(step -> found.add(factor.map(z -> field.add(z, field.of(step)))));
    } else if (isContinuous(factor)) {
      for (int first = -1; first <= 1; first++) {
        for (int last = -1; last <= 1; last++) {
          List<K> moved =
              List.of(
                  field.add(factor.first(), field.of(first)),
                  field.add(factor.last(), field.of(last)));
          found.add(Factor.of(field, factor.kind(), moved));
        }
      }
    }
    found.remove(factor);
    return List.copyOf(found);
  }

  /** Whether one of its Gamma functions is free of parameters, or it is a polynomial in them. */
  private boolean isContinuous(Factor<K> factor) {
    return factor.kind() == Factor.Kind.POCHHAMMER
        ? isWhole(factor.last())
        : Stream.concat(factor.above().stream(), factor.below().stream()).anyMatch(this::isWhole);
  }

  private boolean isWhole(K argument) {
    return n.affine(argument).filter(Affine::isInteger).isPresent();
  }

  private boolean hasNoFixedPole(Factor<K> factor) {
    return one().times(factor, 1).gammaArguments().noneMatch(z -> Poles.isPole(field(), z));
  }

  /** With factors opened so that they cancel, or Gamma functions joined to one factor. */
  List<HyperTerm<K>> regrouped(HyperTerm<K> term) {
    List<HyperTerm<K>> found = new ArrayList<>(opened(term));
    for (int sign : List.of(1, -1)) {
      for (Factor<K> above : bare(term, sign)) {
        for (Factor<K> below : bare(term, -sign)) {
          pochhammer(term, above, below, sign).ifPresent(found::add);
          for (Factor<K> other : bare(term, -sign)) {
            binomial(term, above, below, other, sign).ifPresent(found::add);
          }
        }
      }
    }
    return found;
  }

  private List<HyperTerm<K>> opened(HyperTerm<K> term) {
    List<Factor<K>> compound = term.factors().keySet().stream().filter(f -> !f.isBare()).toList();
    List<HyperTerm<K>> found = new ArrayList<>();
    for (int i = 0; i < compound.size(); i++) {
      HyperTerm<K> once = term.opened(compound.get(i));
      found.add(once);
      compound.subList(0, i).forEach(other -> found.add(once.opened(other)));
    }
    return found.stream()
        .flatMap(t -> unlessRisky(Contiguity.cancelled(t), term).stream())
        .toList();
  }

  /** The term in Gamma functions that do not cancel. */
  Optional<HyperTerm<K>> allOpened(HyperTerm<K> term) {
    return unlessRisky(Contiguity.collapsed(term), term);
  }

  private Optional<HyperTerm<K>> unlessRisky(HyperTerm<K> opened, HyperTerm<K> given) {
    return Optional.of(opened)
        .filter(
            t -> bare(t, 1).stream().noneMatch(f -> isRisky(f) && !given.factors().containsKey(f)));
  }

  /** Whether a Gamma function in a numerator would have poles at large n or large parameters. */
  private boolean isRisky(Factor<K> gamma) {
    K z = gamma.above().get(0);
    return n.slope(z).orElseThrow().signum() < 0 || looksNegative(z);
  }

  private List<Factor<K>> bare(HyperTerm<K> term, int sign) {
    return term.bareFactors(sign).stream().filter(Factor::isOrdinary).toList();
  }

  /** Γ(a + m)/Γ(a) is Pochhammer[a, m]. */
  private Optional<HyperTerm<K>> pochhammer(
      HyperTerm<K> term, Factor<K> above, Factor<K> below, int sign) {
    K start = below.above().get(0);
    K length = field().subtract(above.above().get(0), start);
    if (isWhole(start) || !isWhole(length) || n.slope(length).orElseThrow().signum() <= 0) {
      return Optional.empty();
    }
    HyperTerm<K> old = one().times(above, 1).times(below, -1);
    Factor<K> symbol = Factor.of(field(), Factor.Kind.POCHHAMMER, List.of(start, length));
    return joined(term, old, one().times(symbol, 1), sign);
  }

  /** Γ(a + m)/(m!·Γ(a)) is Binomial[a + m − 1, m], and (−1)^m·Binomial[−a, m]. */
  private Optional<HyperTerm<K>> binomial(
      HyperTerm<K> term, Factor<K> above, Factor<K> factorial, Factor<K> other, int sign) {
    CanonicalField<K> field = field();
    K m = field.subtract(factorial.above().get(0), field.one());
    K a = other.above().get(0);
    K gap = field.subtract(above.above().get(0), field.add(a, m));
    if (!isWhole(m)
        || !n.occursIn(m)
        || field.asInteger(gap).filter(d -> d.bitLength() < 3).isEmpty()) {
      return Optional.empty();
    }
    boolean isStart = !n.occursIn(a);
    // Among other Pochhammer symbols, or at a fraction, one more reads better than a binomial.
    if (isStart
        && !looksNegative(a)
        && (term.factors().size() > 3 || field.asRational(a).isPresent())) {
      return Optional.empty();
    }
    HyperTerm<K> old = one().times(above, 1).times(factorial, -1).times(other, -1);
    boolean turns = isStart && looksNegative(a);
    K top = turns ? field.negate(a) : field.subtract(field.add(a, m), field.one());
    HyperTerm<K> binomial = one().times(Factor.of(field, Factor.Kind.BINOMIAL, List.of(top, m)), 1);
    return joined(term, old, turns ? binomial.timesPower(field.of(-1), m) : binomial, sign);
  }

  /** The replacement, as often as the term holds what is replaced. */
  private Optional<HyperTerm<K>> joined(
      HyperTerm<K> term, HyperTerm<K> old, HyperTerm<K> by, int sign) {
    int times =
        old.factors().entrySet().stream()
            .mapToInt(p -> sign * term.factors().getOrDefault(p.getKey(), 0) / p.getValue())
            .min()
            .orElseThrow();
    return times == 0
        ? Optional.empty()
        : replaced(term, old.pow(sign * times), by.pow(sign * times));
  }

  private Optional<HyperTerm<K>> replaced(HyperTerm<K> term, HyperTerm<K> old, HyperTerm<K> by) {
    return Similarity.quotient(old, by, n)
        .filter(HyperTerm::isRational)
        .map(quotient -> term.times(old.pow(-1).times(by).times(quotient)));
  }

  /** Whether it has parameters besides n, and all with negative coefficients. */
  private boolean looksNegative(K argument) {
    List<Rational> coefficients =
        field().inParameters(n.substitute(argument, field().zero())).stream()
            .flatMap(quotient -> quotient.numerator().coefficients().entrySet().stream())
            .filter(monomial -> monomial.getKey().stream().anyMatch(e -> e > 0))
            .map(Map.Entry::getValue)
            .toList();
    return !coefficients.isEmpty() && coefficients.stream().allMatch(c -> c.signum() < 0);
  }

  private HyperTerm<K> one() {
    return HyperTerm.of(field(), field().one());
  }
}
