package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.hypergeometric.Variable;

/**
 * Finds the first linear relation among vectors over K(n). While their images modulo a prime are
 * independent, so are they, and no exact work is done.
 */
final class Dependence<K, C> {
  private final Variable<K> n;
  private final Place<K> place;
  private final List<Map<C, K>> vectors = new ArrayList<>();
  private final FirstRelation<Long, C> images;
  private final FirstRelation<K, C> exact;
  private boolean trustsImages;
  private int eliminated;

  Dependence(Variable<K> n) {
    this.n = n;
    place = n.field().place();
    images = new FirstRelation<>(place.residueField());
    exact = new FirstRelation<>(n.field());
    // A prime sees no hidden relation among the constants.
    trustsImages = n.field().suspectValues().isEmpty();
  }

  /** Takes the next vector. If it is dependent, gives the relation in some scale. */
  Optional<List<K>> add(Map<C, K> vector) {
    vectors.add(vector);
    if (trustsImages) {
      Optional<Map<C, Long>> image = image(vector);
      if (image.isPresent() && images.add(image.get()).isEmpty()) {
        return Optional.empty();
      }
      trustsImages = false;
      Optional<List<K>> direct = image.flatMap(seen -> withoutElimination());
      if (direct.isPresent()) {
        return direct;
      }
    }
    Optional<Polynomial<K>> relation = Optional.empty();
    for (; eliminated < vectors.size() && relation.isEmpty(); eliminated++) {
      relation = exact.add(vectors.get(eliminated));
    }
    return relation.map(Polynomial::coefficients);
  }

  private Optional<List<K>> withoutElimination() {
    Optional<List<K>> interpolated = Interpolated.relation(vectors, n);
    return interpolated.isEmpty() && Minors.pay(vectors.size())
        ? Minors.relation(n.field(), vectors, images.pivots())
        : interpolated;
  }

  private Optional<Map<C, Long>> image(Map<C, K> vector) {
    Map<C, Long> image = new LinkedHashMap<>();
    vector.forEach((at, c) -> place.image().apply(c).ifPresent(word -> image.put(at, word)));
    return image.size() == vector.size() ? Optional.of(image) : Optional.empty();
  }
}
