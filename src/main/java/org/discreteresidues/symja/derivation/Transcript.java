package org.discreteresidues.symja.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Takes down what the stages of a sum find, while an explanation is being made on this thread. At
 * all other times nothing is written, so a finding is passed as the way to make it.
 */
public final class Transcript {
  /** The sum that is being worked on. */
  private static final ThreadLocal<@Nullable Transcript> OPEN = new ThreadLocal<>();

  private final List<Finding> findings = new ArrayList<>();
  private final List<Derivation> parts = new ArrayList<>();

  private Transcript() {}

  /** Runs the work, which gives the call's value if it has one, with a transcript open. */
  public static Derivation of(IExpr call, Supplier<Optional<IExpr>> work) {
    Transcript own = new Transcript();
    Derivation whole = own.derivation(call, with(own, work));
    // The one part is the call as it was read, and its parts must not be taken for that.
    return whole.isOnePart() ? whole : whole.merged();
  }

  /**
   * Runs work on a sum of its own. If that finds neither a value nor anything else, it leaves no
   * trace.
   */
  public static <T> Optional<T> part(
      Supplier<IExpr> call, Supplier<Optional<T>> work, Function<T, IExpr> spelling) {
    Transcript outer = OPEN.get();
    if (outer == null) {
      return work.get();
    }
    Transcript own = new Transcript();
    Optional<T> result = with(own, work);
    Derivation part =
        unrecorded(
            () ->
                own.derivation(call.get(), result.map(spelling).filter(Transcript::isClosed))
                    .merged());
    if (result.isPresent() || !part.all(Finding.Kind.class).isEmpty()) {
      outer.parts.add(part);
    }
    return result;
  }

  /** Runs work on the same sum, whose findings and parts count only if it has a result. */
  public static <T> Optional<T> ifFruitful(Supplier<Optional<T>> work) {
    Transcript outer = OPEN.get();
    if (outer == null) {
      return work.get();
    }
    Transcript own = new Transcript();
    Optional<T> result = with(own, work);
    if (result.isPresent()) {
      outer.findings.addAll(own.findings);
      outer.parts.addAll(own.parts);
    }
    return result;
  }

  private static boolean isClosed(IExpr value) {
    return !value.isAST(S.Sum) && !value.isAST(S.Product);
  }

  private Derivation derivation(IExpr call, Optional<IExpr> value) {
    return new Derivation(call, List.copyOf(findings), List.copyOf(parts), value).pruned();
  }

  public static void note(Supplier<Finding> finding) {
    noteAll(() -> List.of(finding.get()));
  }

  public static void noteAll(Supplier<List<? extends Finding>> findings) {
    Transcript open = OPEN.get();
    if (open != null) {
      open.findings.addAll(unrecorded(findings));
    }
  }

  /** Runs work that is no part of the derivation, though it may take sums. */
  public static <T> T unrecorded(Supplier<T> work) {
    return with(null, work);
  }

  private static <T> T with(@Nullable Transcript transcript, Supplier<T> work) {
    Transcript before = OPEN.get();
    OPEN.set(transcript);
    try {
      return work.get();
    } finally {
      OPEN.set(before);
    }
  }
}
