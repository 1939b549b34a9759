package org.discreteresidues.symja.knowledge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.interfaces.IExpr;

/** Collects what one call's answer presumes of its parameters, from all the sums inside it. */
public final class Presumptions {
  private final List<IExpr> indices;
  private final boolean namesRegion;
  private final Set<IExpr> doubtful;
  private final Set<IExpr> conditions = new LinkedHashSet<>();
  private final Set<IExpr> region = new LinkedHashSet<>();
  private boolean isInsideRegion;

  /**
   * Starts with none.
   *
   * @param indices the variables of all the call's iterators
   * @param namesRegion whether the region of convergence is to be shown in the answer
   * @param doubtful the symbols of assumptions that are not understood. Those might rule the region
   *     out, so it is shown
   */
  public Presumptions(List<IExpr> indices, boolean namesRegion, Set<IExpr> doubtful) {
    this.doubtful = doubtful;
    this.indices = indices;
    this.namesRegion = namesRegion;
  }

  /** Whether the expression varies with an iterator's variable. */
  public boolean holdsIndex(IExpr expr) {
    return Expressions.contains(expr, Expressions.among(indices));
  }

  /**
   * Notes a condition for convergence. It is declined unless a choice of parameters can meet it.
   */
  public void forConvergence(IExpr condition) {
    boolean isChoice =
        Expressions.contains(
            condition, part -> Predicates.isVariable(part) && !indices.contains(part));
    boolean isShown = namesRegion || Expressions.contains(condition, Expressions.among(doubtful));
    if (!isChoice || (isShown && holdsIndex(condition))) {
      throw DeclinedException.undecided(
          "Convergence depends on whether " + Messages.quote(condition) + ", which is not known.");
    }
    Transcript.note(() -> new Finding.Given(condition));
    if (!isInsideRegion && !holdsIndex(condition)) {
      region.add(condition);
    }
    if (isShown && !isInsideRegion) {
      conditions.add(condition);
    }
  }

  /**
   * Sums parts of a series that converge wherever it does, so that their regions say nothing new.
   */
  public <T> T insideRegion(Supplier<T> parts) {
    boolean before = isInsideRegion;
    isInsideRegion = true;
    try {
      return parts.get();
    } finally {
      isInsideRegion = before;
    }
  }

  /** Notes a condition without which the form has another value than the sum. It always shows. */
  public void forValidity(IExpr condition) {
    conditions.add(condition);
  }

  /** The conditions for convergence, whether they are shown or not. */
  public List<IExpr> region() {
    return List.copyOf(region);
  }

  /** Those that the answer has to show. */
  public List<IExpr> shown() {
    return List.copyOf(conditions);
  }
}
