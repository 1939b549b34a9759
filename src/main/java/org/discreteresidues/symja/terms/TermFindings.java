package org.discreteresidues.symja.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.summation.Grounds;
import org.discreteresidues.summation.polygamma.Move;
import org.discreteresidues.symja.convert.Writer;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Phasors;
import org.discreteresidues.term.PoleOrbit;
import org.discreteresidues.term.RationalTerm;
import org.discreteresidues.term.Twisted;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Writes down the orbits and the reduction of a term that has been summed over a field. */
public record TermFindings<K>(TermField<K> field, ISymbol k, Knowledge knowledge) {
  /** The findings on the field's term. */
  public List<Finding> of(Grounds<K> grounds) {
    if (grounds instanceof Grounds.Dilated<K> dilated) {
      Finding.Reduction reduction = reduction(dilated);
      return List.of(Finding.Kind.Q_RATIONAL, new Finding.Expansion(reduction.term()), reduction);
    }
    return grounds instanceof Grounds.Moves<K> rational
        ? of(rational.term(), rational.moves())
        : List.of(Finding.Kind.PRODUCT);
  }

  private List<Finding> of(RationalTerm<K> term, List<Move<K>> moves) {
    List<Finding> findings = new ArrayList<>(List.of(kind(term)));
    for (PoleOrbit<K> orbit : term.orbits()) {
      numbers().factor(orbit.base()).stream()
          .map(orbit::restrict)
          .filter(piece -> piece.size() > 0)
          .forEach(piece -> findings.add(orbit(piece)));
    }
    if (!moves.isEmpty()) {
      Finding.Reduction reduction = reduction(moves);
      findings.addAll(List.of(new Finding.Expansion(reduction.term()), reduction));
      Stream<PolarPart<K>> left =
          moves.stream()
              .flatMap(move -> move.reduction().remainder().orbits().stream())
              .flatMap(orbit -> orbit.parts().values().stream());
      if (poleCount(left) > poleCount(term.orbits().stream().map(PoleOrbit::residues))) {
        findings.add(new Finding.PolesApart());
      }
    }
    return findings;
  }

  private int poleCount(Stream<PolarPart<K>> parts) {
    return parts.mapToInt(part -> part.support().degree()).sum();
  }

  private CanonicalField<K> numbers() {
    return field.coordinates().field();
  }

  private Writer<K> out() {
    return field.writer().in(k);
  }

  private Finding.Kind kind(RationalTerm<K> term) {
    boolean hasPowers =
        Stream.concat(
                term.polynomials().stream().map(Twisted::ratio),
                term.orbits().stream().map(PoleOrbit::ratio))
            .anyMatch(z -> !numbers().isOne(z));
    if (hasPowers) {
      return Finding.Kind.GEOMETRIC;
    }
    return term.orbits().isEmpty() ? Finding.Kind.POLYNOMIAL : Finding.Kind.RATIONAL;
  }

  private Finding orbit(PoleOrbit<K> orbit) {
    BigInteger leftmost = orbit.parts().firstKey();
    PolarPart<K> residues =
        orbit
            .residues()
            .scale(numbers().pow(orbit.ratio(), leftmost.negate()))
            .shifted(Shift.unit(numbers()), leftmost.negate());
    int order = orbit.parts().values().stream().mapToInt(PolarPart::order).max().orElse(0);
    return new Finding.Orbit(
        meant(power(orbit.ratio(), F.C1)),
        orbit.inPlace().stream().map(part -> pole(part.poles())).toList(),
        IntStream.rangeClosed(1, order)
            .mapToObj(i -> meant(out().polynomial(residues.coefficient(i))))
            .toList());
  }

  /** The root of a linear factor, and else an equation, as in the table of residues. */
  private IExpr pole(Polynomial<K> irreducible) {
    return irreducible.degree() == 1
        ? meant(out().constant(numbers().negate(irreducible.coefficient(0))))
        : Expressions.call(
            S.Hold, Expressions.call(S.Equal, meant(out().primitive(irreducible)), F.C0));
  }

  /** If t(−k) = Δg + h, then t = Δ(−g(1 − k)) + h(−k). */
  private Finding.Reduction reduction(List<Move<K>> moves) {
    List<IExpr> terms = new ArrayList<>();
    List<IExpr> certificates = new ArrayList<>();
    List<IExpr> remainders = new ArrayList<>();
    for (Move<K> move : moves) {
      IExpr g = Expressions.plus(move.reduction().certificate().stream().map(this::term).toList());
      IExpr place = move.mirrored() ? Expressions.minus(F.C0, k) : k;
      terms.add(at(term(move.part()), place));
      certificates.add(
          move.mirrored() ? Expressions.minus(F.C0, at(g, Expressions.minus(F.C1, k))) : g);
      remainders.add(at(term(move.reduction().remainder()), place));
    }
    return new Finding.Reduction(total(terms), total(certificates), total(remainders));
  }

  private Finding.Reduction reduction(Grounds.Dilated<K> found) {
    IExpr q = out().constant(found.term().dilation().factor());
    Writer<K> inPowers = field.writer().in(Expressions.power(q, k));
    return new Finding.Reduction(
        meant(inPowers.function(found.term().function().together())),
        total(found.certificate().stream().map(inPowers::function).toList()),
        meant(inPowers.constant(found.constant())));
  }

  /** In partial fractions. */
  private IExpr term(RationalTerm<K> term) {
    List<Twisted<K, RationalFunction<K>>> parts = new ArrayList<>();
    term.polynomials()
        .forEach(p -> parts.add(new Twisted<>(p.ratio(), RationalFunction.of(p.function()))));
    for (PoleOrbit<K> orbit : term.orbits()) {
      orbit
          .inPlace()
          .forEach(part -> parts.add(new Twisted<>(orbit.ratio(), part.fraction().together())));
    }
    return Expressions.plus(parts.stream().map(this::term).toList());
  }

  private IExpr term(Twisted<K, RationalFunction<K>> part) {
    return Expressions.times(power(part.ratio(), k), out().function(part.function()));
  }

  private IExpr power(K z, IExpr exponent) {
    return numbers().isOne(z)
        ? F.C1
        : new Powers<>(field, knowledge).ratio(z).power(exponent, knowledge);
  }

  private IExpr at(IExpr expr, IExpr place) {
    return Expressions.substitute(expr, Map.of(k, place));
  }

  private IExpr total(List<IExpr> parts) {
    return meant(Expressions.plus(parts));
  }

  /** Evaluated, with what the stand-ins and the phasors stand for. */
  private IExpr meant(IExpr written) {
    IExpr plain = LongNumbers.released(Expressions.substitute(written, field.meanings()));
    return knowledge.evaluate(Phasors.asExponentials(plain));
  }
}
