package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.CasesWriter;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.telescoping.DefiniteSum;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Tries the form of a sum with several integer symbols at small values of them all. {@link
 * Continuity} has shown that any finite value of it is right, but a quotient of poles has none.
 */
public final class SmallIntegers {
  /** The least value, and how many are tried, with two symbols. With more there are fewer. */
  private static final int LEAST = -2;

  private static final int COUNT = 7;

  private final IExpr term;
  private final ISymbol k;
  private final Interval range;
  private final Knowledge knowledge;
  private final List<IExpr> symbols;
  private final Sample sample;

  /** A point at which a form has no value, though the sum has. */
  public record Gap(Map<IExpr, IExpr> point, boolean isEmptyRange) {
    public List<IExpr> negativeSymbols() {
      return point.keySet().stream()
          .filter(symbol -> point.getOrDefault(symbol, F.C0).isNegative())
          .toList();
    }
  }

  public SmallIntegers(IExpr term, ISymbol k, Interval range, Knowledge knowledge) {
    this.term = term;
    this.k = k;
    this.range = range;
    this.knowledge = knowledge;
    Quantities quantities = knowledge.quantities();
    IExpr all = Expressions.list(term, bound(range.lower()), bound(range.upper()));
    symbols =
        Expressions.parts(all, quantities::isBound).stream()
            .filter(s -> !s.equals(k) && quantities.symbol(s).isInteger())
            .toList();
    sample = Sample.of(all, Stream.concat(Stream.of(k), symbols.stream()).toList(), knowledge);
  }

  private IExpr bound(Optional<Quantity> end) {
    return knowledge.quantities().evaluated(end.orElseThrow());
  }

  /** None if there is but one symbol, for then every small value has its proof or its case. */
  public List<Gap> gaps(Cases<IExpr> forms) {
    List<Gap> gaps = new ArrayList<>();
    if (symbols.size() > 1) {
      visit(forms, new LinkedHashMap<>(), knowledge.facts(), gaps);
    }
    return gaps;
  }

  private void visit(Cases<IExpr> forms, Map<IExpr, IExpr> point, Facts facts, List<Gap> gaps) {
    Cancellation.poll();
    if (point.size() == symbols.size()) {
      gapAt(forms, point).ifPresent(gaps::add);
      return;
    }
    IExpr symbol = symbols.get(point.size());
    int count = Math.max(COUNT - 3 * (symbols.size() - 2), 2);
    int least = symbols.size() == 2 ? LEAST : LEAST + 1;
    for (int value = least; value < least + count; value++) {
      Facts there =
          facts.and(
              Condition.equal(
                  Quantity.of(knowledge.quantities().symbol(symbol)), Quantity.of(value)));
      if (!there.isContradictory()) {
        point.put(symbol, F.ZZ(value));
        visit(forms, point, there, gaps);
        point.remove(symbol);
      }
    }
  }

  private Optional<Gap> gapAt(Cases<IExpr> forms, Map<IExpr, IExpr> point) {
    int first = sample.at(bound(range.lower()), point).toIntDefault();
    long count = sample.at(bound(range.upper()), point).toIntDefault() - (long) first + 1;
    if (Math.abs((long) first) > DefiniteSum.MAX_EXCEPTIONS
        || count < 0
        || count > DefiniteSum.MAX_EXCEPTIONS) {
      return Optional.empty();
    }
    List<IExpr> terms =
        LongStream.range(first, first + count)
            .mapToObj(i -> Expressions.substitute(term, Map.of(k, F.ZZ(i))))
            .toList();
    Sample.Verdict verdict =
        sample.compare(
            sample.at(formAt(forms, point), point), sample.at(Expressions.plus(terms), point));
    if (verdict == Sample.Verdict.DIFFERS && count > 0) {
      throw new IllegalStateException("a closed form differs from its sum");
    }
    return Optional.of(new Gap(new LinkedHashMap<>(point), count == 0))
        .filter(gap -> verdict == Sample.Verdict.UNDEFINED || verdict == Sample.Verdict.DIFFERS);
  }

  private IExpr formAt(Cases<IExpr> forms, Map<IExpr, IExpr> point) {
    if (forms instanceof Cases.Branch<IExpr> branch) {
      IExpr condition =
          new CasesWriter(knowledge.quantities(), knowledge.engine()).write(branch.condition());
      return formAt(sample.at(condition, point).isTrue() ? branch.yes() : branch.no(), point);
    }
    return forms.only().orElseThrow();
  }
}
