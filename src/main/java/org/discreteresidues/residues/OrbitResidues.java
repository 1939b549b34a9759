package org.discreteresidues.residues;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.euclid.Antiderivative;
import org.discreteresidues.polar.ModularObstruction;
import org.discreteresidues.polar.PartialFractions;
import org.discreteresidues.polar.PolarExpansion;
import org.discreteresidues.polar.PolarOrbit;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.polar.SummabilityConditions;
import org.discreteresidues.shift.Orbits;
import org.discreteresidues.work.Parallel;
import org.discreteresidues.work.Stages;

/**
 * The default method. It decomposes the denominators into orbits once, expands at each pole, and
 * adds along the orbits. The product B and the interpolant D are built last, and only on request.
 */
final class OrbitResidues<K> extends Residues<K> {
  OrbitResidues(Shift<K> shift) {
    super(shift);
  }

  private PartialFractions<K> decompose(RationalExpression<K> f) {
    return PartialFractions.of(List.of(f), shift);
  }

  /** Every polar part of f. Classical partial fractions do not depend on the shift. */
  private List<PolarPart<K>> polarParts(RationalExpression<K> f) {
    return PartialFractions.partsOf(f, field);
  }

  private RationalFunction<K> together(Stream<PolarPart<K>> parts) {
    return RationalFunction.sum(field, parts.map(part -> part.fraction().together()).toList());
  }

  /** For each class of orbits, every function's discrete residues at the leftmost pole. */
  private List<List<PolarPart<K>>> atLeftmost(List<PolarOrbit<K>> orbits) {
    return orbits.stream()
        .flatMap(orbit -> orbit.splitByLeftmost().stream())
        .map(
            orbit -> {
              BigInteger leftmost = orbit.offsets().first();
              return orbit.totals().stream()
                  .map(total -> total.shifted(shift, leftmost.negate()))
                  .toList();
            })
        .toList();
  }

  @Override
  public HermiteReduction<K> hermiteReduction(RationalExpression<K> f) {
    List<PolarPart<K>> parts = polarParts(f);
    return new HermiteReduction<>(
        together(parts.stream().map(PolarPart::integral))
            .add(RationalFunction.of(Antiderivative.of(f.polynomialPart()))),
        together(parts.stream().map(part -> part.ofOrder(1))));
  }

  @Override
  public List<RationalFunction<K>> hermiteList(RationalExpression<K> f) {
    List<PolarPart<K>> parts = polarParts(f);
    int m = parts.stream().mapToInt(PolarPart::order).max().orElse(0);
    return IntStream.rangeClosed(1, m)
        .mapToObj(k -> together(parts.stream().map(part -> part.ofOrder(k))))
        .toList();
  }

  @Override
  public List<BigInteger> shiftSet(RationalExpression<K> b) {
    return shiftSet(b, b).stream().filter(l -> l.signum() > 0).toList();
  }

  @Override
  public List<BigInteger> shiftSet(RationalExpression<K> a, RationalExpression<K> b) {
    Map<Polynomial<K>, Integer> first = asPolynomial(a).powers();
    Map<Polynomial<K>, Integer> second = asPolynomial(b).powers();
    Orbits<K> orbits =
        Orbits.of(Stream.concat(first.keySet().stream(), second.keySet().stream()).toList(), shift);
    return List.copyOf(
        orbits.shifts(orbits.blocks(first).keySet(), orbits.blocks(second).keySet()));
  }

  @Override
  public BigInteger polarDispersion(RationalExpression<K> f) {
    // Within a piece the first offset is a pole in every orbit, and the last one in some.
    return decompose(f).orbits().stream()
        .flatMap(orbit -> orbit.splitByLeftmost().stream())
        .map(PolarOrbit::offsets)
        .map(offsets -> offsets.last().subtract(offsets.first()))
        .reduce(BigInteger.ZERO, BigInteger::max);
  }

  @Override
  public List<RationalFunction<K>> simpleReduction(List<? extends RationalExpression<K>> fs) {
    List<List<PolarPart<K>>> moved = atLeftmost(PartialFractions.of(fs, shift).orbits());
    return IntStream.range(0, fs.size()).mapToObj(i -> reducedForm(fs.get(i), moved, i)).toList();
  }

  private RationalFunction<K> reducedForm(
      RationalExpression<K> f, List<List<PolarPart<K>>> moved, int function) {
    return together(moved.stream().map(parts -> parts.get(function)))
        .add(RationalFunction.of(field.constant(constantObstruction(f))));
  }

  @Override
  public SharedResidues<K> firstResidues(List<? extends RationalExpression<K>> fs) {
    Shift<K> unit = Shift.unit(field);
    List<List<PolarPart<K>>> blocks = new ArrayList<>();
    for (PolarOrbit<K> orbit : PartialFractions.of(fs, unit).orbits()) {
      PolarPart<K> none = new PolarPart<>(orbit.base(), List.of());
      orbit
          .offsets()
          .forEach(
              l ->
                  blocks.add(
                      orbit.parts().stream()
                          .map(
                              parts ->
                                  parts.getOrDefault(l, none).ofOrder(1).shifted(unit, l.negate()))
                          .toList()));
    }
    return ResidueInterpolation.of(field, blocks, fs.size());
  }

  @Override
  public List<ResiduePair<K>> discreteResidues(RationalExpression<K> f) {
    PartialFractions<K> fractions = forInterpolation(List.of(f));
    return Stages.run("residues", () -> pairs(fractions));
  }

  private PartialFractions<K> forInterpolation(List<? extends RationalExpression<K>> fs) {
    PolarExpansion<K> expansion = PolarExpansion.of(fs, shift);
    SizeForecast.check(expansion);
    return PartialFractions.of(expansion);
  }

  private List<ResiduePair<K>> pairs(PartialFractions<K> fractions) {
    List<Integer> orders = IntStream.rangeClosed(1, fractions.order()).boxed().toList();
    List<List<List<PolarPart<K>>>> ofOrbits =
        Parallel.map(fractions.orbits(), orbit -> Parallel.map(orders, k -> residues(orbit, k)));
    return Parallel.map(
        orders,
        k -> {
          List<List<PolarPart<K>>> blocks =
              ofOrbits.stream()
                  .flatMap(byOrder -> byOrder.get(k - 1).stream())
                  .map(List::of)
                  .toList();
          SharedResidues<K> shared = ResidueInterpolation.of(field, blocks, 1);
          return new ResiduePair<>(shared.poles(), shared.values().get(0));
        });
  }

  /** Those of one order, which has its own leftmost poles, as in Algorithm 4. */
  private List<PolarPart<K>> residues(PolarOrbit<K> whole, int order) {
    return whole.map(whole.base(), part -> part.ofOrder(order)).splitByLeftmost().stream()
        .map(orbit -> orbit.total(0).shifted(shift, orbit.offsets().first().negate(), order))
        .toList();
  }

  @Override
  public ResidueArray<K> discreteResidues(List<? extends RationalExpression<K>> fs) {
    PartialFractions<K> fractions = forInterpolation(fs);
    int m = fractions.order();
    List<List<PolarPart<K>>> blocks =
        atLeftmost(fractions.orbits()).stream()
            .map(
                parts ->
                    parts.stream()
                        .flatMap(part -> IntStream.rangeClosed(1, m).mapToObj(part::ofOrder))
                        .toList())
            .toList();
    return ResidueArray.of(
        Stages.run("residues", () -> ResidueInterpolation.of(field, blocks, fs.size() * m)),
        fs.size());
  }

  @Override
  K residueAt(RationalExpression<K> f, K point, int order) {
    return PartialFractions.totalAt(f, point, shift).numerator(order).leading();
  }

  @Override
  public List<ResidueRow<K>> residueTable(RationalExpression<K> f) {
    List<ResidueRow<K>> table = new ArrayList<>();
    for (List<PolarPart<K>> parts : atLeftmost(decompose(f).orbits())) {
      PolarPart<K> part = parts.get(0);
      table.addAll(
          rows(
              part.support(),
              IntStream.rangeClosed(1, part.order()).mapToObj(part::coefficient).toList()));
    }
    return table;
  }

  @Override
  public boolean isSummable(RationalExpression<K> given) {
    // As a sum over this field, which declines another field's coefficients.
    FractionSum<K> f = FractionSum.sum(field, List.of(given));
    if (!field.isZero(constantObstruction(f))
        || (shift.isUnit()
            && Stages.run("modular obstruction", () -> ModularObstruction.refutes(field, f)))) {
      return false;
    }
    return PartialFractions.residuesVanish(f, shift);
  }

  @Override
  public List<List<K>> summabilitySpace(List<? extends RationalExpression<K>> fs) {
    List<List<Polynomial<K>>> conditions = new ArrayList<>();
    conditions.add(fs.stream().map(f -> field.constant(constantObstruction(f))).toList());
    conditions.addAll(SummabilityConditions.of(PolarExpansion.of(fs, shift)));
    return SummabilitySpace.of(field, fs.size(), conditions);
  }

  @Override
  public Summation<K> summation(RationalExpression<K> f) {
    PartialFractions<K> fractions = decompose(f);
    return new Summation<>(
        shift,
        kind.antidifference(f.polynomialPart()),
        Certificate.runs(fractions),
        reducedForm(f, atLeftmost(fractions.orbits()), 0));
  }
}
