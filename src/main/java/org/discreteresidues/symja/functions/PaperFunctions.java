package org.discreteresidues.symja.functions;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.residues.HermiteReduction;
import org.discreteresidues.residues.ResidueArray;
import org.discreteresidues.residues.ResiduePair;
import org.discreteresidues.residues.SharedResidues;
import org.discreteresidues.residues.Summation;
import org.discreteresidues.shift.ShiftKind;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The functions that the paper defines. */
final class PaperFunctions {
  private static final Set<Definition.Option> PLAIN = Set.of(Definition.Option.METHOD);
  private static final Set<Definition.Option> SHIFTED =
      Set.of(Definition.Option.METHOD, Definition.Option.SHIFT);

  static final List<Definition> DEFINITIONS =
      List.of(
          define(
              "HermiteReduction",
              "HermiteReduction[f, x] gives {g, h} with f = g' + h, where h is proper with a"
                  + " squarefree denominator.",
              PLAIN,
              PaperFunctions::hermiteReduction),
          define(
              "HermiteList",
              "HermiteList[f, x] gives {f1, ..., fm}, where fk has simple poles whose residues are"
                  + " the coefficients of order k in f.",
              PLAIN,
              PaperFunctions::hermiteList),
          new Definition(
              "ShiftSet",
              "ShiftSet[b, x] gives the l >= 1 for which b(x) and b(x + l) have a common factor."
                  + " ShiftSet[a, b, x] gives the l >= 0 for a(x) and b(x + l).",
              2,
              3,
              SHIFTED,
              call -> call.solve(PaperFunctions::shiftSet)),
          define(
              "Dispersion",
              "Dispersion[b, x] gives the largest shift of the polynomial b, or 0.",
              SHIFTED,
              PaperFunctions::dispersion),
          define(
              "PolarDispersion",
              "PolarDispersion[f, x] gives the dispersion of the denominator of f.",
              SHIFTED,
              PaperFunctions::polarDispersion),
          new Definition(
              "ParFrac",
              "ParFrac[f, {b1, ...}, x] gives the numerators of the partial fractions of f over"
                  + " coprime factors bi of its denominator.",
              3,
              3,
              PLAIN,
              call -> call.solve(PaperFunctions::parFrac)),
          define(
              "SimpleReduction",
              "SimpleReduction[f, x] gives the reduced form of f, with the poles of each orbit"
                  + " moved to its leftmost one. SimpleReduction[{f1, ...}, x] uses the same poles"
                  + " for all.",
              SHIFTED,
              PaperFunctions::simpleReduction),
          define(
              "FirstResidues",
              "FirstResidues[f, x] gives {b, r}, where r(a) is the residue of f at each root a of"
                  + " b. FirstResidues[{f1, ...}, x] gives {b, {r1, ...}}.",
              PLAIN,
              PaperFunctions::firstResidues),
          define(
              "DiscreteResidues",
              "DiscreteResidues[f, x] gives {{B1, D1}, ...}, where Dk(a) is the discrete residue of"
                  + " order k in the orbit of each root a of Bk. DiscreteResidues[{f1, ...}, x]"
                  + " gives {B, {{D11, ...}, ...}}.",
              SHIFTED,
              TwistedFunctions.Takes.POWERS,
              TwistedFunctions::discreteResidues,
              PaperFunctions::discreteResidues),
          define(
                  "SummableQ",
                  "SummableQ[f, x] gives True if f = g(x + 1) - g(x) for a g of the same kind, and"
                      + " False otherwise. Both may be hypergeometric terms.",
                  Set.of(Definition.Option.values()),
                  TwistedFunctions.Takes.ALL,
                  TwistedFunctions::summableQ,
                  PaperFunctions::summableQ)
              .orHypergeometric(HyperFunctions::summableQ)
              .orMahler(MahlerFunctions::summableQ),
          define(
                  "SummabilitySpace",
                  "SummabilitySpace[{f1, ...}, x] gives the reduced echelon basis of the vectors v"
                      + " for which v1 f1 + ... is summable.",
                  Set.of(Definition.Option.values()),
                  TwistedFunctions.Takes.ALL,
                  TwistedFunctions::summabilitySpace,
                  PaperFunctions::summabilitySpace)
              .orHypergeometric(HyperFunctions::summabilitySpace)
              .orMahler(MahlerFunctions::summabilitySpace),
          define(
                  "RationalSummation",
                  "RationalSummation[f, x] gives {g, h} with f = g(x + 1) - g(x) + h, where h is"
                      + " the reduced form of f.",
                  SHIFTED,
                  PaperFunctions::rationalSummation)
              .orMahler(MahlerFunctions::rationalSummation));

  private PaperFunctions() {}

  private static Definition define(
      String name, String usage, Set<Definition.Option> options, Call.Job job) {
    return new Definition(name, usage, 2, 2, options, call -> call.solve(job));
  }

  /** A function that takes sums of z^x·r(x) too. */
  private static Definition define(
      String name,
      String usage,
      Set<Definition.Option> options,
      TwistedFunctions.Takes takes,
      TwistedFunctions.Job twisted,
      Call.Job rational) {
    return new Definition(
        name, usage, 2, 2, options, call -> TwistedFunctions.solve(call, takes, twisted, rational));
  }

  private static <K> IExpr hermiteReduction(Problem<K> p) {
    HermiteReduction<K> reduction = p.residues().hermiteReduction(p.function(0));
    return Expressions.list(List.of(reduction.g(), reduction.h()), p.out()::function);
  }

  private static <K> IExpr hermiteList(Problem<K> p) {
    return Expressions.list(p.residues().hermiteList(p.function(0)), p.out()::function);
  }

  private static <K> IExpr shiftSet(Problem<K> p) {
    return Expressions.list(
        p.call().size() == 2
            ? p.residues().shiftSet(polynomial(p, 0))
            : p.residues().shiftSet(polynomial(p, 0), polynomial(p, 1)),
        F::ZZ);
  }

  private static <K> IExpr dispersion(Problem<K> p) {
    return F.ZZ(p.residues().dispersion(polynomial(p, 0)));
  }

  /** A polynomial with its typed factors, or a refusal that can still quote the expression. */
  private static <K> FractionSum<K> polynomial(Problem<K> p, int index) {
    FractionSum<K> b = p.function(index);
    return b.terms().stream().allMatch(term -> term.denominatorFactors().isEmpty())
        ? b
        : FractionSum.of(p.input().reader().polynomial(p.call().get(index)));
  }

  private static <K> IExpr polarDispersion(Problem<K> p) {
    return F.ZZ(p.residues().polarDispersion(p.function(0)));
  }

  private static <K> IExpr parFrac(Problem<K> p) {
    return Expressions.list(
        p.residues()
            .parFrac(
                p.function(0),
                p.call().list(1).stream().map(p.input().reader()::polynomial).toList()),
        p.out()::polynomial);
  }

  private static <K> IExpr simpleReduction(Problem<K> p) {
    return p.isPlural()
        ? Expressions.list(p.residues().simpleReduction(p.functions(0)), p.out()::function)
        : p.out().function(p.residues().simpleReduction(p.function(0)));
  }

  private static <K> IExpr firstResidues(Problem<K> p) {
    if (!p.isPlural()) {
      return pair(p, p.residues().firstResidues(p.function(0)));
    }
    SharedResidues<K> shared = p.residues().firstResidues(p.functions(0));
    return Expressions.list(
        p.out().polynomial(shared.poles()), Expressions.list(shared.values(), p.out()::polynomial));
  }

  private static <K> IExpr discreteResidues(Problem<K> p) {
    return p.isPlural() ? residueArray(p, p.functions(0)) : residuePairs(p, p.function(0));
  }

  static <K> IExpr residuePairs(Problem<K> p, FractionSum<K> f) {
    IExpr pairs = Expressions.list(p.residues().discreteResidues(f), pair -> pair(p, pair));
    return withConstants(p, () -> obstruction(p, f), pairs);
  }

  static <K> IExpr residueArray(Problem<K> p, List<FractionSum<K>> fs) {
    ResidueArray<K> array = p.residues().discreteResidues(fs);
    IExpr residues =
        Expressions.list(
            p.out().polynomial(array.poles()),
            Expressions.list(array.values(), row -> Expressions.list(row, p.out()::polynomial)));
    return withConstants(p, () -> Expressions.list(fs, f -> obstruction(p, f)), residues);
  }

  /** The residues, preceded by the constant terms where those obstruct summability too. */
  private static <K> IExpr withConstants(Problem<K> p, Supplier<IExpr> constants, IExpr residues) {
    return ShiftKind.of(p.shift()).sumsConstants()
        ? residues
        : Expressions.list(constants.get(), residues);
  }

  private static <K> IExpr obstruction(Problem<K> p, FractionSum<K> f) {
    return p.out().constant(p.residues().constantObstruction(f));
  }

  private static <K> IExpr pair(Problem<K> p, ResiduePair<K> pair) {
    return Expressions.list(List.of(pair.poles(), pair.values()), p.out()::polynomial);
  }

  private static <K> IExpr summableQ(Problem<K> p) {
    FractionSum<K> f = p.function(0);
    if (!p.residues().isSummable(f)) {
      return S.False;
    }
    return p.call().wantsCertificate() ? p.certificate(p.residues().summation(f)) : S.True;
  }

  private static <K> IExpr summabilitySpace(Problem<K> p) {
    List<FractionSum<K>> fs = p.functions(0);
    return Expressions.list(
        p.residues().summabilitySpace(fs),
        v -> p.certified(Expressions.list(v, p.out()::constant), () -> p.combination(v, fs)));
  }

  private static <K> IExpr rationalSummation(Problem<K> p) {
    Summation<K> summation = p.residues().summation(p.function(0));
    return Expressions.list(p.certificate(summation), p.out().function(summation.remainder()));
  }
}
