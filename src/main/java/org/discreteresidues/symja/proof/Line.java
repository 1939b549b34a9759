package org.discreteresidues.symja.proof;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One line of a proof: words, with a formula in the place of each "%".
 *
 * @param depth how far it is indented
 */
public record Line(int depth, String words, List<IExpr> formulas) {
  /** The words, with each formula as the speller gives it. */
  public String text(Function<IExpr, String> spelling) {
    StringBuilder text = new StringBuilder();
    Iterator<IExpr> next = formulas.iterator();
    for (char c : words.toCharArray()) {
      text.append(c == '%' ? spelling.apply(next.next()) : String.valueOf(c));
    }
    return text.toString();
  }
}
