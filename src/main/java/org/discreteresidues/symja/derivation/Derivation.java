package org.discreteresidues.symja.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * How one sum got its value.
 *
 * @param call the Sum or Product, which must not be evaluated
 * @param parts the sums that it was brought down to
 * @param value empty if no closed form was found
 */
public record Derivation(
    IExpr call, List<Finding> findings, List<Derivation> parts, Optional<IExpr> value) {
  /** The findings of one type, in the order in which they were made. */
  public <T extends Finding> List<T> all(Class<T> type) {
    return findings.stream().filter(type::isInstance).map(type::cast).distinct().toList();
  }

  /** Whether it found nothing itself, and was brought down to a single sum. */
  public boolean isOnePart() {
    return findings.isEmpty() && parts.size() == 1;
  }

  IExpr index() {
    return indexOf(call);
  }

  /** The variable of a call's first iterator. */
  public static IExpr indexOf(IExpr call) {
    return call.second().isList() ? call.second().first() : call.second();
  }

  boolean isIndefinite() {
    return !call.second().isList();
  }

  /** Whether it is a sum of one term, which only serves to make the ranges in that inner ones. */
  private boolean isWrapper() {
    return !isIndefinite()
        && call.second().equals(Expressions.list(index(), F.C1, F.C1))
        && !Expressions.contains(call.first(), Predicate.isEqual(index()));
  }

  /** Without the attempts that came to nothing, if another succeeded. */
  Derivation pruned() {
    List<Derivation> kept =
        parts.stream()
            .filter(part -> value.isEmpty() || part.value.isPresent())
            .flatMap(part -> part.isWrapper() ? part.parts.stream() : Stream.of(part))
            .filter(part -> call.first().isZero() || !part.call.first().isZero())
            .toList();
    return new Derivation(call, findings, kept, value);
  }

  /** As one derivation, if a stage has only handed the same call on to the next. */
  Derivation merged() {
    List<Derivation> others = new ArrayList<>();
    for (Derivation part : parts) {
      // Two attempts may come down to the same sum.
      boolean isRepeated =
          part.isIndefinite() && others.stream().anyMatch(other -> other.call.equals(part.call));
      if (!part.call.equals(call) && !isRepeated) {
        others.add(part);
      }
    }
    Optional<Derivation> same = parts.stream().filter(part -> part.call.equals(call)).findFirst();
    return new Derivation(
        call,
        Stream.concat(findings.stream(), same.stream().flatMap(part -> part.findings.stream()))
            .toList(),
        Stream.concat(others.stream(), same.stream().flatMap(part -> part.parts.stream())).toList(),
        value);
  }
}
