package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.work.Cancellation;

/** Finds the first vector that depends on those before it, by elimination on sparse rows. */
final class FirstRelation<K, C> {
  /** A vector with 1 at the pivot, and the combination of the given ones that it is. */
  private record Row<K, C>(C pivot, Map<C, K> entries, Polynomial<K> combination) {}

  private final Field<K> field;
  private final List<Row<K, C>> rows = new ArrayList<>();

  FirstRelation(Field<K> field) {
    this.field = field;
  }

  /** Coordinates in which the independent vectors so far are independent. */
  List<C> pivots() {
    return rows.stream().map(Row::pivot).toList();
  }

  /** Takes the next vector. If it is dependent, gives the relation as a monic polynomial. */
  Optional<Polynomial<K>> add(Map<C, K> vector) {
    Map<C, K> entries = new LinkedHashMap<>(vector);
    entries.values().removeIf(field::isZero);
    List<K> unitVector = new ArrayList<>(Collections.nCopies(rows.size(), field.zero()));
    unitVector.add(field.one());
    Polynomial<K> combination = field.polynomial(unitVector);
    for (Row<K, C> row : rows) {
      Cancellation.poll();
      K entry = entries.get(row.pivot);
      if (entry != null) {
        K multiple = field.negate(entry);
        row.entries.forEach(
            (at, value) -> entries.merge(at, field.multiply(multiple, value), field::add));
        entries.values().removeIf(field::isZero);
        combination = combination.add(row.combination.scale(multiple));
      }
    }
    if (entries.isEmpty()) {
      return Optional.of(combination);
    }
    Map.Entry<C, K> pivot =
        Collections.min(
            entries.entrySet(), Comparator.comparingLong(e -> field.size(e.getValue())));
    K unit = field.inverse(pivot.getValue());
    entries.replaceAll((at, value) -> field.multiply(value, unit));
    rows.add(new Row<>(pivot.getKey(), entries, combination.scale(unit)));
    return Optional.empty();
  }
}
