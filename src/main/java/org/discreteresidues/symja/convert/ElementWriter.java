package org.discreteresidues.symja.convert;

import java.util.List;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** How the elements of a field are written. */
interface ElementWriter<K> {
  IExpr write(K element);

  /** Elements as a common factor times what is left of each. */
  record Content<K>(K factor, List<K> rest) {}

  /** Pulls the content out of a list of coefficients, not all zero. */
  Content<K> content(List<K> elements);

  /** Whether the element holds a radical, which {@link #content} does not pull out. */
  default boolean isAlgebraic(K element) {
    return false;
  }

  /** One of the element's square roots, with square factors taken out where they are seen. */
  default IExpr squareRoot(K element) {
    return Expressions.power(write(element), F.C1D2);
  }
}
