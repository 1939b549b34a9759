package org.discreteresidues.symja.convert;

import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.GroundField;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.interfaces.IExpr;

/** The ground field of an input without parameters. */
final class RationalGround implements Ground<Rational> {
  @Override
  public GroundField<Rational> field() {
    return RationalField.Q;
  }

  @Override
  public Rational element(Constant.Transcendental power) {
    throw new IllegalArgumentException("no rational number: " + power);
  }

  @Override
  public Embedding<Rational> values(int sample) {
    return (element, precision) -> precision.of(element);
  }

  @Override
  public boolean isSuspect() {
    return false;
  }

  @Override
  public IExpr write(Rational element) {
    return Expressions.number(element);
  }
}
