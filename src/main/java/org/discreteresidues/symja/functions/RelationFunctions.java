package org.discreteresidues.symja.functions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.galois.DifferenceGaloisGroup;
import org.discreteresidues.galois.DifferentialTelescopers;
import org.discreteresidues.galois.MultiplicativeRelations;
import org.discreteresidues.galois.RationalTelescoper;
import org.discreteresidues.summation.CompactCertificate;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.convert.Writer;
import org.discreteresidues.symja.host.Evaluated;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Telescopers, multiplicative relations and Galois groups. */
final class RelationFunctions {
  /** Symja would negate each long factor of such an answer, to compare it with the others. */
  private static final long LONG_BITS = 100_000;

  private static final Set<Definition.Option> CERTIFIED = Set.of(Definition.Option.CERTIFICATE);

  static final List<Definition> DEFINITIONS =
      List.of(
          new Definition(
              "DifferentialTelescopers",
              "DifferentialTelescopers[{f1, ...}, x, d] gives a basis of the operators {L1, ...} in"
                  + " d = d/dx for which L1(f1) + ... is summable.",
              3,
              3,
              CERTIFIED,
              call ->
                  call.solve(
                      call.get(1),
                      withOperator(call.list(0), call.get(2), call.get(1)),
                      RelationFunctions::telescopers)),
          new Definition(
              "MultiplicativeRelations",
              "MultiplicativeRelations[{r1, ...}, x] gives a basis of the integer vectors e for"
                  + " which r1^e1 ... = p(x + 1)/p(x) with a rational p.",
              2,
              2,
              CERTIFIED,
              call -> call.solve(RelationFunctions::relations)),
          new Definition(
              "DifferenceGaloisGroup",
              "DifferenceGaloisGroup[A, x] describes the Galois group of Y(x + 1) = A.Y(x), for A"
                  + " block diagonal with 1x1 blocks and blocks {{1, f}, {0, 1}}.",
              2,
              2,
              CERTIFIED,
              call ->
                  call.solve(
                      call.get(1),
                      call.list(0).stream()
                          .flatMap(row -> Expressions.operands(row, S.List).stream())
                          .toList(),
                      RelationFunctions::group)),
          new Definition(
              "RationalTelescoper",
              "RationalTelescoper[f, k, n, s] gives the least monic operator L in the shift s of n"
                  + " for which L(f) is summable in k, or None.",
              4,
              4,
              CERTIFIED,
              RelationFunctions::inTwoVariables));

  private RelationFunctions() {}

  /** The data, once the operator's name is seen to be free for use. */
  static List<IExpr> withOperator(List<IExpr> data, IExpr operator, IExpr variable) {
    if (Call.variable(operator).equals(variable)
        || Expressions.contains(Expressions.call(S.List, data), Predicate.isEqual(operator))) {
      throw DeclinedException.argument(
          "The operator " + Messages.quote(operator) + " must not occur in the other arguments.");
    }
    return data;
  }

  /** Σ coefficients_i·s^i, with each coefficient written by itself. */
  static <K> IExpr operator(List<K> coefficients, IExpr s, Writer<K> out) {
    List<IExpr> terms = new ArrayList<>();
    for (K c : coefficients) {
      terms.add(Expressions.times(out.constant(c), Expressions.power(s, terms.size())));
    }
    return Expressions.plus(terms);
  }

  private static <K> IExpr telescopers(Problem<K> p) {
    Field<K> field = p.input().field();
    List<FractionSum<K>> fs = p.functions(0);
    return Expressions.list(
        DifferentialTelescopers.of(field, fs),
        row ->
            p.certified(
                Expressions.list(row, p.out().in(p.call().get(2))::polynomial),
                () -> DifferentialTelescopers.apply(field, row, fs)));
  }

  private static <K> IExpr relations(Problem<K> p) {
    List<FractionSum<K>> rs = p.functions(0);
    return relations(p, rs, MultiplicativeRelations.of(p.input().field(), rs));
  }

  private static <K> IExpr relations(
      Problem<K> p, List<? extends RationalExpression<K>> rs, List<List<BigInteger>> lattice) {
    return Expressions.list(
        lattice,
        e -> {
          IExpr row = Expressions.list(e, F::ZZ);
          return p.call().wantsCertificate() ? Expressions.list(row, certificate(p, rs, e)) : row;
        });
  }

  /** The rational function whose shift quotient is the product of the r_i^e_i. */
  private static <K> IExpr certificate(
      Problem<K> p, List<? extends RationalExpression<K>> rs, List<BigInteger> e) {
    CanonicalField<K> field = p.input().field();
    List<IExpr> factors = new ArrayList<>();
    for (MultiplicativeRelations.Run<K> run : MultiplicativeRelations.certificate(field, rs, e)) {
      IExpr product =
          p.formulas().write(CompactCertificate.product(field, run.first(), run.length()));
      factors.add(Expressions.power(product, F.ZZ(run.exponent())));
    }
    return Expressions.times(factors);
  }

  private static <K> IExpr group(Problem<K> p) {
    List<List<FractionSum<K>>> matrix =
        p.call().list(0).stream()
            .map(
                row ->
                    row.isList()
                        ? Expressions.arguments(row).stream()
                            .map(p.input().reader()::function)
                            .toList()
                        : List.<FractionSum<K>>of())
            .toList();
    DifferenceGaloisGroup<K> group = DifferenceGaloisGroup.of(p.input().field(), matrix);
    return Expressions.call(
        S.Association,
        entry("Dimension", F.ZZ(group.dimension())),
        entry("Torsion", Expressions.list(group.torsion(), F::ZZ)),
        entry(
            "Relations",
            relations(
                p,
                DifferenceGaloisGroup.Blocks.of(p.input().field(), matrix).diagonal(),
                group.relations())),
        entry(
            "Unipotent",
            Expressions.list(group.unipotent(), row -> Expressions.list(row, p.out()::constant))));
  }

  private static IExpr entry(String key, IExpr value) {
    return Expressions.call(S.Rule, F.stringx(key), value);
  }

  private static IExpr inTwoVariables(Call call) {
    IExpr n = Call.variable(call.get(2));
    if (n.equals(call.get(1))) {
      throw DeclinedException.argument("The two variables must differ.");
    }
    InputField.requireRational(call.get(0), n);
    return call.solve(
        call.get(1),
        withOperator(List.of(call.get(0), n), call.get(3), call.get(1)),
        RelationFunctions::telescoper);
  }

  private static <K> IExpr telescoper(Problem<K> p) {
    FractionSum<K> f = p.function(0);
    K n = p.input().reader().constant(p.call().get(2));
    return RationalTelescoper.of(f, n)
        .map(
            operator -> {
              IExpr sum = operator(operator.coefficients(), p.call().get(3), p.out());
              return p.certified(
                  operator.size() > LONG_BITS ? Evaluated.settled(sum) : sum,
                  () -> RationalTelescoper.apply(operator, f, n));
            })
        .orElse(S.None);
  }
}
