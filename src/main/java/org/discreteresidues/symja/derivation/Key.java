package org.discreteresidues.symja.derivation;

import java.util.Optional;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;

/** The keys of the association that ExplainSum gives, in their order. */
public enum Key {
  SUM("Sum"),
  GIVEN("Given"),
  KIND("Kind"),
  ORBITS("Orbits"),
  TERM("Term"),
  TELESCOPER("Telescoper"),
  CERTIFICATE("Certificate"),
  REMAINDER("Remainder"),
  POLES_APART("PolesApart"),
  KNOWN_SERIES("KnownSeries"),
  SEQUENCE("Sequence"),
  VARIABLE("Variable"),
  RECURRENCE("Recurrence"),
  INITIAL_VALUES("InitialValues"),
  PARTS("Parts"),
  IDENTITIES("Identities"),
  CASES("Cases"),
  ANSWER("Answer"),
  /** This and the next two are the keys of an orbit. */
  RATIO("Ratio"),
  POLES("Poles"),
  RESIDUES("Residues");

  private final String label;

  Key(String label) {
    this.label = label;
  }

  IExpr to(IExpr value) {
    return Expressions.call(S.Rule, F.stringx(label), value);
  }

  /** Its value, if the expression is an association that has one. */
  public Optional<IExpr> in(IExpr expr) {
    return expr instanceof IAssociation association && association.isKey(F.stringx(label))
        ? Optional.of(association.getValue(F.stringx(label)))
        : Optional.empty();
  }
}
