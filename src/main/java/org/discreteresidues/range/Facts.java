package org.discreteresidues.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is known at some point of a computation: the user's assumptions, the enclosing ranges, and
 * the cases taken on the way there. What it implies is proved; what it allows may yet be false.
 */
public final class Facts {
  public static final Facts NONE = new Facts(List.of(), List.of());

  private final List<Condition.Inequality> inequalities;
  private final List<Condition> others;

  private Facts(List<Condition.Inequality> inequalities, List<Condition> others) {
    this.inequalities = inequalities;
    this.others = others;
  }

  public Facts and(Condition condition) {
    if (condition.truth().orElse(false)) {
      return this;
    }
    List<Condition.Inequality> rows = new ArrayList<>(inequalities);
    List<Condition> rest = new ArrayList<>(others);
    if (condition instanceof Condition.Inequality inequality) {
      rows.add(inequality);
    } else {
      rest.add(condition);
    }
    if (condition instanceof Condition.Equation equation && equation.holds()) {
      rows.add(Condition.Inequality.of(equation.quantity(), false));
      rows.add(Condition.Inequality.of(equation.quantity().negate(), false));
    }
    return new Facts(Elimination.tightest(rows), List.copyOf(rest));
  }

  public Facts and(List<Condition> conditions) {
    Facts all = this;
    for (Condition condition : conditions) {
      all = all.and(condition);
    }
    return all;
  }

  /** The conditions that make them up. */
  public List<Condition> conditions() {
    return Stream.<Condition>concat(inequalities.stream(), others.stream()).toList();
  }

  /** The truth of the condition, if it follows from these facts. */
  public Optional<Boolean> decide(Condition condition) {
    if (!allows(condition)) {
      return Optional.of(false);
    }
    return implies(condition) ? Optional.of(true) : Optional.empty();
  }

  public boolean implies(Condition condition) {
    return !allows(condition.negate());
  }

  public boolean allows(Condition condition) {
    return condition.truth().orElseGet(() -> !and(condition).isContradictory());
  }

  public boolean isContradictory() {
    if (others.stream().anyMatch(condition -> others.contains(condition.negate()))) {
      return true;
    }
    // A quantity that is not 0, and cannot lie on one side of it, lies on the other.
    List<Condition.Inequality> rows = new ArrayList<>(inequalities);
    List<Quantity> waiting = new ArrayList<>();
    for (Condition condition : others) {
      if (condition instanceof Condition.Equation equation && !equation.holds()) {
        waiting.add(equation.quantity());
      }
    }
    boolean learning = true;
    while (learning) {
      learning = waiting.removeIf(e -> addIfForced(e, rows) || addIfForced(e.negate(), rows));
    }
    return Elimination.refutes(rows);
  }

  private static boolean addIfForced(Quantity nonzero, List<Condition.Inequality> rows) {
    List<Condition.Inequality> negative = new ArrayList<>(rows);
    negative.add(Condition.Inequality.of(nonzero.negate(), true));
    return Elimination.refutes(negative) && rows.add(Condition.Inequality.of(nonzero, true));
  }

  /** Quantities that are known to be 0, 1, 2, … None are, where a start may be no integer. */
  List<Quantity> naturalNumbers() {
    boolean fractional =
        others.stream().anyMatch(c -> c instanceof Condition.Integrality whole && !whole.holds());
    return inequalities.stream()
        .map(Condition.Inequality::quantity)
        .filter(e -> e.isInteger() && !fractional)
        .toList();
  }
}
