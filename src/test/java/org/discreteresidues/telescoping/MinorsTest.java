package org.discreteresidues.telescoping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;

class MinorsTest {
  private static final Field<Rational> Q = RationalField.Q;

  /** Sparse vectors are added until they are dependent, so both verdicts are met. */
  @Property(tries = 60, seed = "1")
  void cramersRelationIsThatOfElimination(@ForAll long seed) {
    Random random = new Random(seed);
    FirstRelation<Rational, Integer> elimination = new FirstRelation<>(Q);
    List<Map<Integer, Rational>> vectors = new ArrayList<>();
    int coordinates = 2 + random.nextInt(5);
    while (true) {
      Map<Integer, Rational> vector = new HashMap<>();
      random
          .ints(coordinates, 0, coordinates)
          .forEach(at -> vector.put(at, Rational.of(random.nextInt(9) - 4)));
      vectors.add(vector);
      List<Integer> pivots = elimination.pivots();
      Optional<Polynomial<Rational>> plain = elimination.add(vector);
      assertThat(Minors.relation(Q, vectors, pivots).map(c -> Q.polynomial(c).monic()))
          .isEqualTo(plain);
      if (plain.isPresent()) {
        return;
      }
    }
  }
}
