package org.discreteresidues.symja.proof;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One line of a proof: words, with a formula in the place of each "%".
 *
 * @param depth how far it is indented
 */
public record Line(int depth, String words, List<IExpr> formulas) {
  private static final Pattern PLACE = Pattern.compile("%");

  /** The words, with each formula as the speller gives it. */
  public String text(Function<IExpr, String> spelling) {
    Iterator<IExpr> next = formulas.iterator();
    return PLACE
        .matcher(words)
        .replaceAll(place -> Matcher.quoteReplacement(spelling.apply(next.next())));
  }
}
