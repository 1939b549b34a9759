package org.discreteresidues.symja.derivation;

import java.util.Arrays;
import java.util.List;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** One thing that a stage has found out about the sum that it works on. */
public sealed interface Finding {
  /** The family of methods that the term calls for. */
  enum Kind implements Finding {
    POLYNOMIAL("Polynomial"),
    RATIONAL("Rational"),
    GEOMETRIC("Geometric"),
    Q_RATIONAL("QRational"),
    HYPERGEOMETRIC("Hypergeometric"),
    HARMONIC("Harmonic"),
    PERIODIC("Periodic"),
    STAIRCASE("Staircase"),
    LOGARITHMIC("Logarithmic"),
    PRODUCT("Product"),
    /** Put together from other sums: inner ones, pieces of the range, or a renumbered one. */
    COMPOSITE("Composite"),
    /** Added up, term by term. */
    ADDED("Added"),
    /** The range has no terms. */
    EMPTY("Empty"),
    /** None of ours. */
    OTHER("Other");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** What users see under the key "Kind". */
    public String label() {
      return label;
    }

    /** The kind with this label. A user may have put any other in its place. */
    public static Kind labelled(String label) {
      return Arrays.stream(values())
          .filter(kind -> kind.label.equals(label))
          .findFirst()
          .orElse(OTHER);
    }
  }

  /** Something that the value presumes of the symbols. */
  record Given(IExpr condition) implements Finding {}

  /**
   * The poles of ratio^k·r(k) that are integers apart, from left to right.
   *
   * @param residues at the leftmost pole, by order
   */
  record Orbit(IExpr ratio, List<IExpr> poles, List<IExpr> residues) implements Finding {}

  /** Some poles of one orbit have not been moved onto each other, and so are in the remainder. */
  record PolesApart() implements Finding {}

  /** The term as it was taken apart, in partial fractions or in powers. */
  record Expansion(IExpr term) implements Finding {}

  /** term = Δ(certificate) + remainder. */
  record Reduction(IExpr term, IExpr certificate, IExpr remainder) implements Finding {}

  /**
   * Σ operator_i·term(n + i) = Δ(certificate), where the term is that of a stretch of the range.
   */
  record Telescoper(IExpr term, IExpr n, List<IExpr> operator, IExpr certificate)
      implements Finding {}

  /** A series that the tables know, by a classical theorem. */
  record KnownSeries(IExpr sum, IExpr value) implements Finding {}

  /**
   * An equation in y[n], y[n + 1], … that holds from the onset on, and the values that it starts
   * from.
   *
   * @param sequence the sum that y[n] stands for
   * @param meaning what n stands for, in the symbols of the call
   */
  record Recurrence(
      IExpr sequence, IExpr n, IExpr meaning, IExpr equation, long onset, List<IExpr> initialValues)
      implements Finding {
    /** The head y. */
    public static final ISymbol SEQUENCE = F.Dummy("y");

    /** The equation, under the condition that n is past the onset. */
    IExpr statement() {
      IExpr isPastOnset = Expressions.call(S.GreaterEqual, n, F.ZZ(onset));
      return Expressions.call(S.Implies, isPastOnset, equation);
    }
  }
}
