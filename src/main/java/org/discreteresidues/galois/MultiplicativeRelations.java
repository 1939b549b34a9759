package org.discreteresidues.galois;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.polar.Sweep;
import org.discreteresidues.shift.Orbits;
import org.discreteresidues.work.Stages;

/**
 * The lattice of the e for which Π r_i^e_i = p(x + 1)/p(x) with a rational p.
 *
 * <p>The discrete residue of r′/r in an orbit is the sum of r's multiplicities there, so the
 * paper's first step is an integer kernel. What is left of such a product is the product of the
 * leading coefficients' powers, and that must be 1.
 */
public final class MultiplicativeRelations {
  private MultiplicativeRelations() {}

  /**
   * {@return the Hermite basis of the lattice}
   *
   * @param <K> the type of the coefficients
   * @param field the field of the coefficients
   * @param rs the r_i
   * @throws DeclinedException if an r_i is zero, or the work would pass a limit, as may the proof
   *     that no relation among algebraic constants is missing
   */
  public static <K> List<List<BigInteger>> of(
      Field<K> field, List<? extends RationalExpression<K>> rs) {
    List<Factored<K>> products = products(rs);
    Orbits<K> orbits = orbits(field, products);
    List<Map<Orbits.Block, Integer>> blocks =
        products.stream().map(r -> orbits.blocks(r.powers())).toList();
    List<List<Rational>> residues =
        IntStream.range(0, orbits.bases().size())
            .mapToObj(orbit -> blocks.stream().map(r -> multiplicity(r, orbit)).toList())
            .toList();
    return Stages.run(
        "relations",
        () ->
            ConstantRelations.within(
                RationalField.Q.integerKernel(residues, rs.size()),
                CanonicalField.of(field),
                products.stream().map(Factored::constant).toList()));
  }

  /**
   * {@return the p of a relation, as runs whose product it is} The leading coefficients are not
   * examined: p(x + 1)/p(x) is Π r_i^e_i made monic.
   *
   * @param <K> the type of the coefficients
   * @param field the field of the coefficients
   * @param rs the r_i
   * @param relation the exponents e_i
   * @throws DeclinedException if an r_i is zero, the multiplicities in some orbit do not cancel, or
   *     the work would pass a limit
   * @throws IndexOutOfBoundsException if there are fewer exponents than functions
   */
  public static <K> List<Run<K>> certificate(
      Field<K> field, List<? extends RationalExpression<K>> rs, List<BigInteger> relation) {
    List<Factored<K>> products = products(rs);
    Orbits<K> orbits = orbits(field, products);
    Map<Integer, NavigableMap<BigInteger, BigInteger>> exponents = new TreeMap<>();
    for (int i = 0; i < products.size(); i++) {
      BigInteger e = relation.get(i);
      orbits
          .blocks(products.get(i).powers())
          .forEach(
              (block, m) ->
                  exponents
                      .computeIfAbsent(block.orbit(), key -> new TreeMap<>())
                      .merge(block.offset(), e.multiply(BigInteger.valueOf(m)), BigInteger::add));
    }
    List<Run<K>> runs = new ArrayList<>();
    exponents.forEach(
        (orbit, byOffset) -> {
          byOffset.values().removeIf(e -> e.signum() == 0);
          Sweep<BigInteger> sweep = Sweep.ofExponents(byOffset.descendingMap());
          if (sweep.total().signum() != 0) {
            throw DeclinedException.argument(relation + " is not a relation.");
          }
          for (Sweep.Stretch<BigInteger> stretch : sweep.stretches()) {
            Polynomial<K> first = orbits.polynomial(new Orbits.Block(orbit, stretch.from()));
            runs.add(new Run<>(first, stretch.carried().negate(), stretch.length()));
          }
        });
    return List.copyOf(runs);
  }

  /**
   * The product of first(x + j)^exponent over 0 ≤ j &lt; length.
   *
   * @param <K> the type of the coefficients
   * @param first the monic factor for j = 0
   * @param exponent the power of each factor, of either sign
   * @param length the number of factors
   */
  public record Run<K>(Polynomial<K> first, BigInteger exponent, BigInteger length) {}

  /** The sum of a product's exponents along one orbit. */
  private static Rational multiplicity(Map<Orbits.Block, Integer> product, int orbit) {
    return Rational.of(
        product.entrySet().stream()
            .filter(power -> power.getKey().orbit() == orbit)
            .mapToInt(Map.Entry::getValue)
            .sum());
  }

  private static <K> List<Factored<K>> products(List<? extends RationalExpression<K>> rs) {
    return IntStream.range(0, rs.size())
        .mapToObj(
            i ->
                FractionSum.of(rs.get(i))
                    .asProduct()
                    .orElseThrow(
                        () ->
                            DeclinedException.argument(
                                "Function " + (i + 1) + " is zero, which has no inverse.")))
        .toList();
  }

  private static <K> Orbits<K> orbits(Field<K> field, List<Factored<K>> products) {
    return Orbits.of(
        products.stream().flatMap(r -> r.powers().keySet().stream()).toList(), Shift.unit(field));
  }
}
