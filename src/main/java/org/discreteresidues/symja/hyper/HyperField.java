package org.discreteresidues.symja.hyper;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Position;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Some terms over the field that they generate, which holds their variables too.
 *
 * @param sums each term as a sum of products, as it was typed
 */
public record HyperField<K>(
    InputField<K> input,
    List<ISymbol> variables,
    List<List<HyperTerm<K>>> sums,
    Knowledge knowledge) {
  /** A term that multiplies out to more products is as good as not of this kind. */
  private static final int MAX_PRODUCTS = 500;

  /** Empty unless each term is hypergeometric in each variable, or a sum of such. */
  public static Optional<HyperField<?>> of(
      List<IExpr> terms, List<ISymbol> variables, Knowledge knowledge) {
    HyperReader reader = new HyperReader(variables, knowledge);
    List<Syntax> read = terms.stream().flatMap(term -> reader.read(term).stream()).toList();
    if (read.size() < terms.size()) {
      return Optional.empty();
    }
    List<IExpr> leaves =
        Stream.concat(variables.stream(), read.stream().flatMap(Syntax::leaves))
            .distinct()
            .toList();
    return over(
        InputField.of(leaves, F.Dummy("x"), knowledge.engine()), read, variables, knowledge);
  }

  /** The same, but declines a term of another kind. */
  public static HyperField<?> required(
      List<IExpr> terms, List<ISymbol> variables, Knowledge knowledge) {
    return of(terms, variables, knowledge)
        .orElseThrow(() -> notHypergeometric(terms, variables, knowledge));
  }

  private static DeclinedException notHypergeometric(
      List<IExpr> terms, List<ISymbol> variables, Knowledge knowledge) {
    HyperReader reader = new HyperReader(variables, knowledge);
    IExpr part =
        terms.stream().filter(term -> !reader.reads(term)).findFirst().orElse(terms.get(0));
    while (part.isPlus() || part.isTimes()) {
      Optional<IExpr> inner =
          Expressions.arguments(part).stream().filter(a -> !reader.reads(a)).findFirst();
      if (inner.isEmpty()) {
        break;
      }
      part = inner.get();
    }
    String names = variables.stream().map(Messages::quote).collect(Collectors.joining(" and "));
    return DeclinedException.argument(
        Messages.quote(part) + " is not hypergeometric in " + names + ".");
  }

  private static <K> Optional<HyperField<?>> over(
      InputField<K> input, List<Syntax> read, List<ISymbol> variables, Knowledge knowledge) {
    HyperField<K> empty = new HyperField<>(input, variables, List.of(), knowledge);
    Variable<K> x = empty.variable(variables.get(0));
    List<List<HyperTerm<K>>> sums =
        read.stream().flatMap(term -> empty.value(term, x).stream()).toList();
    return sums.size() < read.size()
        ? Optional.empty()
        : Optional.of(new HyperField<>(input, variables, sums, knowledge));
  }

  public CanonicalField<K> field() {
    return input.field();
  }

  /** The first of the sums. */
  public List<HyperTerm<K>> terms() {
    return sums.get(0);
  }

  public Variable<K> variable(ISymbol name) {
    return Variable.of(field(), element(name));
  }

  /** An expression in the constants and symbols that the terms hold. */
  K element(IExpr expr) {
    return input.reader().constant(expr);
  }

  /** Whether the expression is rational in symbols that the terms hold as they are. */
  boolean isPlain(IExpr expr) {
    return Expressions.parts(expr, part -> !Predicates.isFieldOperation(part)).stream()
        .allMatch(
            leaf ->
                leaf.isRational() || (Predicates.isVariable(leaf) && input.reader().knows(leaf)));
  }

  public HyperWriter<K> writer() {
    return new HyperWriter<>(input.writer(), variables, knowledge);
  }

  private HyperTerm<K> one() {
    return HyperTerm.of(field(), field().one());
  }

  private Optional<List<HyperTerm<K>>> value(Syntax term, Variable<K> x) {
    if (term instanceof Syntax.Raised power) {
      return value(power.base(), x).flatMap(base -> raised(base, power.exponent(), x));
    }
    if (term instanceof Syntax.Plus sum) {
      return values(sum.terms(), x)
          .map(all -> withLikeTermsAdded(all.stream().flatMap(List::stream).toList()));
    }
    if (term instanceof Syntax.Times product) {
      return values(product.factors(), x)
          .map(all -> all.stream().reduce(List.of(one()), this::multiply));
    }
    return Optional.of(withLikeTermsAdded(List.of(factor(term))));
  }

  private Optional<List<List<HyperTerm<K>>>> values(List<Syntax> parts, Variable<K> x) {
    return Optional.of(parts.stream().flatMap(part -> value(part, x).stream()).toList())
        .filter(all -> all.size() == parts.size());
  }

  private HyperTerm<K> factor(Syntax term) {
    if (term instanceof Syntax.Call call) {
      return one()
          .times(
              Factor.of(
                  field(), call.kind(), call.arguments().stream().map(this::element).toList()),
              1);
    }
    if (term instanceof Syntax.Exponential power) {
      return one().timesPower(element(power.base()), element(power.exponent()));
    }
    if (term instanceof Syntax.OverRoots roots) {
      Polynomial<K> p =
          Variable.of(field(), element(roots.variable()))
              .function(element(roots.polynomial()))
              .numerator();
      K z = element(roots.argument());
      return Position.irreducibles(p).entrySet().stream()
          .map(power -> one().times(Factor.overRoots(power.getKey(), z), power.getValue()))
          .reduce(one(), HyperTerm::times);
    }
    return one().with(element(((Syntax.Scalar) term).value()));
  }

  /** A sum has an inverse of this kind only if its terms are similar. */
  private Optional<List<HyperTerm<K>>> raised(
      List<HyperTerm<K>> base, int exponent, Variable<K> x) {
    List<HyperTerm<K>> sum = exponent < 0 ? Similarity.collected(base, x) : base;
    if (sum.isEmpty() && exponent < 0) {
      throw DeclinedException.zeroDenominator();
    }
    if (sum.size() == 1) {
      return Optional.of(List.of(sum.get(0).pow(exponent)));
    }
    return exponent < 0
        ? Optional.empty()
        : Optional.of(
            Collections.nCopies(exponent, sum).stream().reduce(List.of(one()), this::multiply));
  }

  private List<HyperTerm<K>> multiply(List<HyperTerm<K>> a, List<HyperTerm<K>> b) {
    if ((long) a.size() * b.size() > MAX_PRODUCTS) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "The term multiplies out to more than " + MAX_PRODUCTS + " products.");
    }
    return withLikeTermsAdded(a.stream().flatMap(left -> b.stream().map(left::times)).toList());
  }

  private List<HyperTerm<K>> withLikeTermsAdded(List<HyperTerm<K>> terms) {
    Map<HyperTerm<K>, K> coefficients = new LinkedHashMap<>();
    terms.forEach(term -> coefficients.merge(term.monomial(), term.coefficient(), field()::add));
    return coefficients.entrySet().stream()
        .map(like -> like.getKey().with(like.getValue()))
        .filter(term -> !term.isZero())
        .toList();
  }
}
