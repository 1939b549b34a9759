package org.discreteresidues.symja.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.Balls;
import org.discreteresidues.algebra.numeric.ComplexRoots;
import org.discreteresidues.algebra.numeric.NoValueException;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.polar.PartialFractions;
import org.discreteresidues.polar.PolarOrbit;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.symja.convert.FormulaWriter;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.numerics.Enclosure;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Finds the orbits of a function's poles. Which poles share one, and whether a residue is 0, is
 * decided exactly. Only the places, and the residues that are too long for a label, are rounded.
 */
record OrbitFinder<K>(InputField<K> input, EvalEngine engine) {
  private static final int GUARD_DIGITS = 30;
  private static final int LABEL_DIGITS = 4;
  private static final int MAX_EXACT_LABEL = 24;

  /** How often the precision is doubled for roots that huddle, or residues that cancel. */
  private static final int MAX_DOUBLINGS = 7;

  /** A root of a base, and the words for the residue of each order there. */
  private record Root(Ball place, IntFunction<String> residue) {}

  List<Orbit> of(FractionSum<K> f) {
    List<Orbit> orbits = new ArrayList<>();
    for (PolarOrbit<K> whole :
        PartialFractions.of(List.of(f), Shift.unit(input.field())).orbits()) {
      for (Polynomial<K> base : input.field().factor(whole.base())) {
        PolarOrbit<K> conjugates = whole.restrict(base);
        if (conjugates.order() > 0) {
          orbits.addAll(orbits(conjugates));
        }
      }
    }
    orbits.sort(
        Comparator.<Orbit, BigDecimal>comparing(orbit -> orbit.poles().get(0).real())
            .thenComparing(Orbit::imaginary));
    return orbits;
  }

  /** One for each root of the irreducible base. */
  private List<Orbit> orbits(PolarOrbit<K> conjugates) {
    PolarPart<K> total = conjugates.total(0);
    // A far root needs all its digits before the point, to be placed among its neighbours.
    long bits =
        total.poles().coefficients().stream().mapToLong(input.field()::size).max().orElse(0);
    int digits = GUARD_DIGITS + (int) (bits * 3 / 10);
    List<Orbit> orbits = new ArrayList<>();
    for (Root root :
        total.poles().degree() <= 2 ? inRadicals(total, digits) : inDecimals(total, digits)) {
      Apcomplex place = root.place.toApcomplex(digits);
      List<Orbit.Pole> poles = new ArrayList<>();
      conjugates
          .parts()
          .get(0)
          .forEach(
              (offset, part) ->
                  poles.add(
                      new Orbit.Pole(
                          decimal(place.real()).add(new BigDecimal(offset)), part.order())));
      SortedMap<Integer, String> residues = new TreeMap<>();
      IntStream.rangeClosed(1, total.order())
          .filter(k -> !total.numerator(k).isZero())
          .forEach(k -> residues.put(k, root.residue.apply(k)));
      orbits.add(new Orbit(decimal(place.imag()), poles, residues));
    }
    return orbits;
  }

  private List<Root> inRadicals(PolarPart<K> total, int digits) {
    FormulaWriter<K> formulas = new FormulaWriter<>(input.writer(), engine);
    List<Root> roots = new ArrayList<>();
    for (Formulas.AtRoot<K> at : new Formulas<>(input.field()).roots(total.poles())) {
      Function<Polynomial<K>, IExpr> exactly = p -> engine.evaluate(formulas.write(at.apply(p)));
      roots.add(
          new Root(
              value(exactly.apply(input.field().polynomial(0, 1)), digits),
              k -> label(exactly.apply(total.coefficient(k)))));
    }
    return roots;
  }

  private String label(IExpr exact) {
    String text =
        exact.isComplex()
            ? Labels.complex(exact.re().toString(), exact.im().toString())
            : exact.toString();
    return text.length() <= MAX_EXACT_LABEL ? text : label(value(exact, LABEL_DIGITS));
  }

  private static String label(Ball rounded) {
    Apcomplex z = rounded.toApcomplex(LABEL_DIGITS + 2);
    return Labels.complex(
        Labels.number(decimal(z.real()), LABEL_DIGITS),
        Labels.number(decimal(z.imag()), LABEL_DIGITS));
  }

  private List<Root> inDecimals(PolarPart<K> total, int digits) {
    for (int doublings = 0; doublings < MAX_DOUBLINGS; doublings++) {
      try {
        return inDecimals(total, new Balls(digits << doublings));
      } catch (NoValueException e) {
        if (!e.isImprecise()) {
          break;
        }
      }
    }
    throw DeclinedException.undecided(
        "The roots of "
            + Messages.quote(input.writer().primitive(total.poles()))
            + " cannot be told apart.");
  }

  /** The residue of order k at a root of P is N_k/P′ there. */
  private List<Root> inDecimals(PolarPart<K> total, Balls balls) {
    // Centred, because roots that huddle far from the origin are ill-conditioned.
    K mean = PowerSums.mean(total.poles());
    Function<Polynomial<K>, List<Ball>> centred =
        p -> p.translate(mean).coefficients().stream().map(c -> value(c, balls)).toList();
    List<Ball> slope = centred.apply(total.poles().derivative());
    List<List<Ball>> numerators = total.numerators().stream().map(centred).toList();
    List<Root> roots = new ArrayList<>();
    for (Ball root : ComplexRoots.enclose(centred.apply(total.poles()), balls)) {
      Ball overSlope = balls.inverse(at(slope, root, balls));
      List<Ball> residues =
          numerators.stream().map(n -> balls.multiply(at(n, root, balls), overSlope)).toList();
      if (residues.stream()
          .anyMatch(r -> !r.isExactlyZero() && r.certainDigits() < 2 * LABEL_DIGITS)) {
        throw NoValueException.imprecise();
      }
      roots.add(new Root(balls.add(root, value(mean, balls)), k -> label(residues.get(k - 1))));
    }
    return roots;
  }

  private static Ball at(List<Ball> coefficients, Ball point, Balls balls) {
    Ball value = balls.of(0, 0);
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      value = balls.add(balls.multiply(value, point), coefficients.get(i));
    }
    return value;
  }

  private Ball value(K element, Balls balls) {
    return value(input.writer().constant(element), balls.digits());
  }

  private Ball value(IExpr constant, int digits) {
    return Enclosure.of(constant, digits, engine)
        .orElseThrow(
            () -> DeclinedException.argument(Messages.quote(constant) + " has no numeric value."));
  }

  private static BigDecimal decimal(Apfloat x) {
    return new BigDecimal(x.toString());
  }
}
