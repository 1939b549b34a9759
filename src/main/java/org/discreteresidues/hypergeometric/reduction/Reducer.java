package org.discreteresidues.hypergeometric.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.work.Cancellation;

/**
 * Reduces rational functions modulo the image of one kernel's φ. The poles of an orbit are swept to
 * one place, which is chosen when the orbit is first met and kept from then on.
 */
public final class Reducer<K> {
  /**
   * Each step makes the numbers longer, so the time grows at least with the square of a distance.
   */
  private static final BigInteger MAX_STEPS = BigInteger.valueOf(5000);

  /** A far pole may cancel against its neighbour, so it gets these steps before it is given up. */
  private static final int TRIAL_STEPS = 100;

  private final Kernel<K> kernel;
  private final CanonicalField<K> field;
  private final Complement<K> complement;
  private final boolean certifies;
  private final Map<Polynomial<K>, BigInteger> places = new HashMap<>();

  /**
   * A function as φ(w) + remainder.
   *
   * @param preimage the summands of w, if the reducer certifies
   */
  public record Reduced<K>(List<Fraction<K>> preimage, Remainder<K> remainder) {}

  /** A principal part as φ(preimage) + moved + polynomial. */
  private record Step<K>(Fraction<K> preimage, Principal<K> moved, Polynomial<K> polynomial) {}

  /** A reducer that does not certify moves a pole beside z^x in one leap. */
  public Reducer(Kernel<K> kernel, boolean certifies) {
    this.kernel = kernel;
    this.certifies = certifies;
    field = kernel.field();
    complement = new Complement<>(kernel);
  }

  static void requireReach(BigInteger steps) {
    if (steps.abs().compareTo(MAX_STEPS) > 0) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "The reduction would take "
              + steps.abs()
              + " steps along an orbit, past the limit of "
              + MAX_STEPS
              + ".");
    }
  }

  /** Reduces the sum of the fractions. */
  public Reduced<K> reduce(List<Fraction<K>> fractions) {
    PolarForm<K> form = PolarForm.of(field, fractions);
    List<Fraction<K>> preimage = new ArrayList<>();
    List<Polynomial<K>> polynomials = new ArrayList<>(List.of(form.polynomial()));
    List<Principal<K>> poles = new ArrayList<>();
    Consumer<Step<K>> record =
        step -> {
          polynomials.add(step.polynomial);
          if (certifies) {
            preimage.add(step.preimage);
          }
        };
    form.orbits().forEach((base, parts) -> poles.addAll(sweep(base, parts, record)));
    Complement.Reduced<K> rest = complement.reduce(Polynomial.sum(field, polynomials));
    preimage.add(Fraction.of(rest.preimage()));
    return new Reduced<>(preimage, new Remainder<>(rest.remainder(), poles));
  }

  /** Brings the outermost pole on, until one is left at the orbit's place, or none. */
  private Collection<Principal<K>> sweep(
      Polynomial<K> base, NavigableMap<BigInteger, Principal<K>> given, Consumer<Step<K>> record) {
    NavigableMap<BigInteger, Principal<K>> parts = new TreeMap<>(given);
    BigInteger place = places.computeIfAbsent(base, b -> kernel.restingPlace(b, parts.lastKey()));
    for (int steps = 0; parts.size() > (parts.containsKey(place) ? 1 : 0); steps++) {
      Cancellation.poll();
      BigInteger from = parts.firstKey().compareTo(place) < 0 ? parts.firstKey() : parts.lastKey();
      BigInteger distance = place.subtract(from);
      Principal<K> part = Objects.requireNonNull(parts.remove(from));
      if (kernel.isConstant() && !certifies) {
        K weight = field.pow(kernel.u().constant(), distance);
        PolarForm.add(parts, place, part.translate(distance).scale(weight));
        continue;
      }
      if (steps > TRIAL_STEPS) {
        requireReach(distance);
      }
      Step<K> step = distance.signum() > 0 ? forward(part) : backward(part);
      record.accept(step);
      PolarForm.add(parts, from.add(BigInteger.valueOf(distance.signum())), step.moved);
    }
    return parts.values();
  }

  /** With part = v·w + p, it is φ(−w) + u·σ(w) + p. */
  private Step<K> forward(Principal<K> part) {
    Principal.Split<K> w = over(part, kernel.v());
    Principal.Split<K> moved = times(w.part().translate(BigInteger.ONE), kernel.u());
    return new Step<>(
        w.part().scale(field.of(-1)).fraction(), moved.part(), w.rest().add(moved.rest()));
  }

  /** With part = u·σ(w) + p, it is φ(w) + v·w + p. */
  private Step<K> backward(Principal<K> part) {
    Principal.Split<K> shifted = over(part, kernel.u());
    Principal<K> w = shifted.part().translate(BigInteger.ONE.negate());
    Principal.Split<K> moved = times(w, kernel.v());
    return new Step<>(w.fraction(), moved.part(), shifted.rest().add(moved.rest()));
  }

  /** The w at the same pole, and the polynomial p, with part = divisor·w + p. */
  private Principal.Split<K> over(Principal<K> part, Factored<K> divisor) {
    Map<Polynomial<K>, Integer> others = new LinkedHashMap<>(divisor.powers());
    int shared = Objects.requireNonNullElse(others.remove(part.pole()), 0);
    Principal.Split<K> split = Principal.split(part.numerator(), part.pole(), part.order(), others);
    Principal<K> w = new Principal<>(split.part().numerator(), part.pole(), part.order() + shared);
    return new Principal.Split<>(w.scale(field.inverse(divisor.constant())), split.rest());
  }

  private Principal.Split<K> times(Principal<K> part, Factored<K> factor) {
    Fraction<K> product = part.fraction().multiply(factor);
    int order = product.denominator().getOrDefault(part.pole(), 0);
    return Principal.split(product.numerator(), part.pole(), order, Map.of());
  }

  /** The R with Δ(R·H) = φ(w)·H, as an element of a field that holds the variable. */
  public K antidifference(List<Fraction<K>> preimage, Variable<K> x) {
    K w = field.sum(preimage.stream().map(part -> part.evaluate(x.element())).toList());
    return field.multiply(w, kernel.v().numerator().evaluate(x.element()));
  }
}
