package org.discreteresidues.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Compares closed forms with {@link TermByTerm} at integers, and counts what it compared. */
public final class Comparisons {
  private final TestEngine symja;
  private int values;
  private int poles;

  public Comparisons(TestEngine symja) {
    this.symja = symja;
  }

  /** How many finite values have been compared. */
  public int values() {
    return values;
  }

  /** How many poles have been seen to show. */
  public int poles() {
    return poles;
  }

  /** The answer to a call, which must come without a message. */
  public IExpr answer(String call) {
    IExpr form = symja.evaluate(call);
    assertThat(symja.messages()).as(call).isEmpty();
    return form;
  }

  /** The same, and it must be a closed form. */
  public IExpr closedForm(String call) {
    IExpr form = answer(call);
    assertThat(isClosed(form)).as("%s gave %s", call, form).isTrue();
    return form;
  }

  public static boolean isClosed(IExpr form) {
    return !Expressions.contains(form, part -> part.equals(S.Sum) || part.equals(S.Product));
  }

  /** The form is right at the point, unless the outer range is reversed or some term undefined. */
  public void requireValue(String call, IExpr form, Map<String, Rational> at) {
    IExpr typed = symja.parse(call);
    Optional<Rational> plain = TermByTerm.of(typed, at);
    if (TermByTerm.outerCount(typed, at) < 0 || plain.isEmpty()) {
      return;
    }
    IExpr value = put(form, at);
    assertThat(symja.agree(value, Expressions.number(plain.get()), 20))
        .as("%s at %s gave %s from %s, not %s", call, at, value, form, plain.get())
        .isTrue();
    values++;
  }

  /** The same for any term. Symja adds a short numeric range up by itself, one term at a time. */
  public void requireAddedValue(String call, IExpr form, Map<String, Rational> at) {
    Map<IExpr, IExpr> numbers = new HashMap<>();
    at.forEach((name, value) -> numbers.put(symja.parse(name), Expressions.number(value)));
    IExpr plain = symja.evaluate(Expressions.substitute(symja.parse(call), numbers));
    if (TermByTerm.outerCount(symja.parse(call), at) < 0 || !symja.messages().isEmpty()) {
      return;
    }
    IExpr value = put(form, at);
    // Waves often add up to a 0 that is not written as one, and has no relative error.
    assertThat(symja.agree(F.Plus(value, S.Pi), F.Plus(plain, S.Pi), 20))
        .as("%s at %s gave %s from %s, not %s", call, at, value, form, plain)
        .isTrue();
    values++;
  }

  /**
   * The same for one iterator, with all numbers put into each term at once. Symja's own Sum first
   * evaluates the term with k symbolic, and takes Binomial[k − 1, k] for 0.
   */
  public void requireTermwiseValue(String call, IExpr form, Map<String, Rational> at) {
    IExpr typed = symja.parse(call);
    long count = TermByTerm.outerCount(typed, at);
    Map<IExpr, IExpr> numbers = new HashMap<>();
    at.forEach((name, value) -> numbers.put(symja.parse(name), Expressions.number(value)));
    IExpr iterator = typed.second();
    List<IExpr> terms = new ArrayList<>();
    for (IExpr k :
        Expressions.arguments(
            symja.evaluate(
                Expressions.substitute(
                    Expressions.call(S.Table, iterator.first(), iterator), numbers)))) {
      numbers.put(iterator.first(), k);
      terms.add(symja.evaluate(Expressions.substitute(typed.first(), numbers)));
    }
    if (count < 0 || terms.stream().anyMatch(TestEngine::isInfinite)) {
      return;
    }
    IExpr plain = symja.evaluate(Expressions.plus(terms));
    IExpr value = put(form, at);
    assertThat(symja.agree(F.Plus(value, S.Pi), F.Plus(plain, S.Pi), 20))
        .as("%s at %s gave %s from %s, not %s", call, at, value, form, plain)
        .isTrue();
    values++;
  }

  /** The form has no finite value at the point, where some term has a pole. */
  public void requirePole(String call, IExpr form, Map<String, Rational> at) {
    IExpr value = put(form, at);
    assertThat(TestEngine.isInfinite(value))
        .as("%s at %s gave %s from %s", call, at, value, form)
        .isTrue();
    poles++;
  }

  private IExpr put(IExpr form, Map<String, Rational> at) {
    List<IExpr> rules = new ArrayList<>();
    at.forEach((name, value) -> rules.add(F.Rule(symja.parse(name), Expressions.number(value))));
    return symja.evaluate(F.ReplaceAll(form, Expressions.call(S.List, rules)));
  }
}
