package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.spelling.Spelling;
import org.discreteresidues.symja.convert.Writer;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.PureFunctions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.ISymbol;

/** Writes terms, evaluated. */
public record HyperWriter<K>(Writer<K> out, List<ISymbol> variables, Knowledge knowledge) {
  public IExpr element(K a) {
    return knowledge.evaluate(out.constant(a));
  }

  /** An argument or an exponent, which reads better multiplied out. */
  IExpr linear(K a) {
    return knowledge.expand(out.constant(a));
  }

  public IExpr sum(List<HyperTerm<K>> terms) {
    return knowledge.evaluate(Expressions.plus(terms.stream().map(this::term).toList()));
  }

  /** term = Δg + the sum of the remainders, for a derivation. */
  Finding reduction(HyperTerm<K> term, HyperTerm<K> g, List<HyperTerm<K>> remainders) {
    return new Finding.Reduction(shown(List.of(term)), shown(List.of(g)), shown(remainders));
  }

  /** The sum for a derivation, in which long numbers are not held. */
  IExpr shown(List<HyperTerm<K>> terms) {
    return LongNumbers.unheld(sum(terms));
  }

  /** The sum with each term in its shortest spelling. */
  IExpr spelled(List<HyperTerm<K>> terms, Variable<K> n) {
    return sum(terms.stream().map(new Spelling<>(n)::of).toList());
  }

  public IExpr term(HyperTerm<K> term) {
    List<IExpr> factors = new ArrayList<>(List.of(out.constant(term.coefficient())));
    term.factors().forEach((factor, e) -> factors.add(Expressions.power(factor(factor), e)));
    term.powers()
        .forEach(
            (base, e) -> factors.add(power(Forms.shorter(element(base), linear(base)), linear(e))));
    return knowledge.evaluate(Expressions.times(factors));
  }

  /** With an integer exponent, (x²)^n is x^(2n) and (1/4)^n is 4^(−n). */
  private IExpr power(IExpr base, IExpr exponent) {
    if (base instanceof IFraction fraction && fraction.numerator().isOne()) {
      return Expressions.power(
          fraction.denominator(), knowledge.expand(Expressions.times(F.CN1, exponent)));
    }
    return base.isPower() && isInteger(exponent)
        ? Expressions.power(
            base.base(), knowledge.expand(Expressions.times(base.exponent(), exponent)))
        : Expressions.power(base, exponent);
  }

  private boolean isInteger(IExpr linear) {
    return linear.isInteger()
        || Expressions.among(variables).test(linear)
        || ((linear.isPlus() || linear.isTimes())
            && Expressions.arguments(linear).stream().allMatch(this::isInteger));
  }

  private IExpr factor(Factor<K> factor) {
    if (!factor.isOrdinary()) {
      return overRoots(factor.step(), linear(factor.first()));
    }
    IExpr head =
        HyperReader.KINDS.entrySet().stream()
            .filter(kind -> kind.getValue() == factor.kind())
            .findFirst()
            .orElseThrow()
            .getKey();
    return LongNumbers.call(head, factor.arguments().stream().map(this::linear).toList());
  }

  private IExpr overRoots(Polynomial<K> p, IExpr z) {
    if (p.degree() == 2) {
      return Expressions.times(
          roots(p).stream()
              .map(root -> Expressions.call(S.Gamma, Expressions.minus(z, root)))
              .toList());
    }
    return Expressions.power(
        S.E, rootSum(p, root -> Expressions.call(S.LogGamma, Expressions.minus(z, root))));
  }

  /** Σ amplitude(ρ)·ρ^n over the roots, in radicals if they are two. */
  IExpr conjugates(Polynomial<K> minimal, Polynomial<K> amplitude, IExpr n) {
    UnaryOperator<IExpr> term =
        root -> Expressions.times(out.in(root).polynomial(amplitude), Expressions.power(root, n));
    return knowledge.evaluate(
        minimal.degree() == 2
            ? Expressions.plus(roots(minimal).stream().map(term).toList())
            : rootSum(minimal, term));
  }

  private IExpr rootSum(Polynomial<K> p, UnaryOperator<IExpr> body) {
    ISymbol root = F.Dummy("root");
    return PureFunctions.rootSum(
        out.in(root).primitive(p), body.apply(root), root, knowledge.engine());
  }

  /** Those of a monic polynomial of degree 1 or 2. */
  List<IExpr> roots(Polynomial<K> quadratic) {
    K mean = PowerSums.mean(quadratic);
    if (quadratic.degree() == 1) {
      return List.of(element(mean));
    }
    IExpr gap = out.squareRoot(quadratic.field().negate(quadratic.evaluate(mean)));
    return Stream.of(
            Expressions.plus(out.constant(mean), gap), Expressions.minus(out.constant(mean), gap))
        .map(knowledge::evaluate)
        .toList();
  }
}
