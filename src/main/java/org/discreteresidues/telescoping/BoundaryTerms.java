package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;

/**
 * The right side of a sum's recurrence for n = period·j + residue. On such a class every fence has
 * an integer slope. Within this class, the variable n stands for j.
 */
final class BoundaryTerms<K> {
  /** So many indices about the fences of one slope are added one by one. */
  private static final int MAX_WINDOW = 1000;

  /** The indices from one line up to just before a parallel one. */
  private record Window(Affine from, Affine past) {}

  private final DefiniteSum<K> sum;
  private final Fences<K> fences;
  private final List<K> operator;
  private final int period;
  private final int residue;
  private final Variable<K> n;
  private final Onset<K> onset;

  BoundaryTerms(DefiniteSum<K> sum, Fences<K> fences, List<K> operator, int period, int residue) {
    this.sum = sum;
    this.fences = fences;
    this.operator = operator;
    this.period = period;
    this.residue = residue;
    n = sum.n();
    onset = new Onset<>(n, -Math.floorDiv(residue - fences.onset(), period));
  }

  /** The n from which on the right side holds on this class. */
  long onset() {
    return Onset.clamped(valueOfN(0).at(onset.first() - 1).floor()) + 1;
  }

  /** As terms in n; empty if a term of the sum has no value. */
  Optional<List<HyperTerm<K>>> rightSide(List<Fences.Stretch<K>> certified) {
    NavigableMap<Rational, Window> windows = windows();
    List<HyperTerm<K>> terms = new ArrayList<>();
    for (Fences.Stretch<K> stretch : certified) {
      Affine from = Objects.requireNonNull(windows.get(stretch.from())).past;
      Affine past = Objects.requireNonNull(windows.get(stretch.to())).from;
      onset.isNonnegative(past.minus(from));
      for (HyperTerm<K> given : stretch.terms()) {
        HyperTerm<K> g = onClass(given, 0);
        terms.addAll(List.of(limit(g, past), limit(g, from).negate()));
      }
    }
    for (Window window : windows.values()) {
      for (int shift = 0; shift < operator.size(); shift++) {
        if (!addIndices(window, shift, terms)) {
          return Optional.empty();
        }
      }
    }
    K j = n.valueOf(new Affine(Rational.of(1, period), Rational.of(-residue, period)));
    return Optional.of(simplified(terms).stream().map(term -> term.substitute(n, j)).toList());
  }

  private Affine valueOfN(int shift) {
    return new Affine(Rational.of(period), Rational.of((long) residue + shift));
  }

  private HyperTerm<K> onClass(HyperTerm<K> term, int shift) {
    return period == 1 && shift == 0 ? term : term.substitute(n, n.valueOf(valueOfN(shift)));
  }

  /** The index before which a fence stands at n + shift. */
  private Affine index(Affine fence, int shift) {
    return fence.onClass(period, (long) residue + shift).floor();
  }

  private List<Affine> indices(Affine fence) {
    return IntStream.range(0, operator.size()).mapToObj(shift -> index(fence, shift)).toList();
  }

  /** For each slope, the indices within the range that lie between two of its fences. */
  private NavigableMap<Rational, Window> windows() {
    Affine first = Collections.min(indices(sum.lower()));
    Affine past = Collections.max(indices(sum.upper().plus(1)));
    NavigableMap<Rational, Window> windows = new TreeMap<>();
    List<Affine> all = new ArrayList<>(fences.lines());
    all.addAll(List.of(sum.lower(), sum.upper().plus(1)));
    for (Affine fence : all) {
      for (Affine at : indices(fence)) {
        if (at.compareTo(first) < 0) {
          onset.isNonnegative(first.minus(at));
        } else if (at.compareTo(past) > 0) {
          onset.isNonnegative(at.minus(past));
        } else {
          windows.merge(fence.slope(), new Window(at, at), BoundaryTerms::hull);
        }
      }
    }
    return windows;
  }

  private static Window hull(Window a, Window b) {
    return new Window(
        Collections.min(List.of(a.from, b.from)), Collections.max(List.of(a.past, b.past)));
  }

  /** Adds what the sum for n + shift has in the window; false if some term has no value there. */
  private boolean addIndices(Window window, int shift, List<HyperTerm<K>> terms) {
    Affine from = Collections.max(List.of(window.from, index(sum.lower(), shift)));
    Affine past = Collections.min(List.of(window.past, index(sum.upper().plus(1), shift)));
    if (past.minus(from).compareTo(Affine.constant(MAX_WINDOW)) > 0) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "More than " + MAX_WINDOW + " terms of the sum would have to be taken one by one.");
    }
    K weight = n.substitute(operator.get(shift), n.valueOf(valueOfN(0)));
    for (Affine at = from; at.compareTo(past) < 0; at = at.plus(1)) {
      for (HyperTerm<K> term : sum.terms()) {
        Optional<HyperTerm<K>> value =
            Poles.restricted(onClass(term, shift), sum.k(), n.valueOf(at), onset::isPole);
        if (value.isEmpty()) {
          return false;
        }
        onset.passPoles(value.get().coefficient());
        terms.add(value.get().scale(weight));
      }
    }
    return true;
  }

  /** The limit of a certificate at an end of its stretch. */
  private HyperTerm<K> limit(HyperTerm<K> g, Affine end) {
    if (g.isZero()) {
      return g;
    }
    K at = n.valueOf(end);
    // Zeros of 1/Γ that begin only at some n are called on only if a pole has to be cancelled.
    Poles.Leading<K> leading = Poles.leading(g, sum.k(), at, z -> Poles.isPole(n.field(), z));
    if (leading.order() < 0) {
      leading = Poles.leading(g, sum.k(), at, onset::isPole);
    }
    onset.passPoles(g.coefficient());
    leading.divisors().forEach(onset::passZeros);
    HyperTerm<K> value = onset.regular(leading.term()).orElseThrow();
    if (leading.order() < 0 && !onset.vanishes(value)) {
      throw new IllegalStateException("the certificate has a pole at the end of a stretch");
    }
    return leading.order() == 0 ? value : value.with(n.field().zero());
  }

  private List<HyperTerm<K>> simplified(List<HyperTerm<K>> terms) {
    List<HyperTerm<K>> collected = Similarity.collected(terms, n);
    collected.forEach(term -> onset.passPoles(term.coefficient()));
    return collected.stream().filter(term -> isKept(term) || !onset.vanishes(term)).toList();
  }

  /** Where the right side is the answer itself, Binomial[100, n] is better than 100 cases. */
  private boolean isKept(HyperTerm<K> term) {
    Onset<K> trial = new Onset<>(n, onset.first());
    return operator.size() == 1 && !(trial.vanishes(term) && trial.first() <= onset.first() + 2);
  }
}
