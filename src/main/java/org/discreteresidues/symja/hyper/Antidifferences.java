package org.discreteresidues.symja.hyper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Products;
import org.discreteresidues.hypergeometric.ShiftQuotient;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.Contiguous;
import org.discreteresidues.hypergeometric.reduction.ReducedTerm;
import org.discreteresidues.hypergeometric.spelling.Spelling;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Sums one term in x where that has a form: it telescopes, is z^x·r(x), or is like z^x/x!. */
record Antidifferences<K>(HyperField<K> field, ISymbol name, PlainSums plain) {
  /** So many first terms of the exponential series are written out, in place of a second Gamma. */
  private static final BigInteger MAX_TAKEN_OFF = BigInteger.valueOf(12);

  /** A sum as some terms and an expression besides. */
  record Parts<K>(List<HyperTerm<K>> terms, IExpr rest) {}

  private Variable<K> x() {
    return field.variable(name);
  }

  /**
   * If the term is c·z^x·r(x) in disguise, c times the sum of the rest. A field would have to watch
   * the Gamma values in c for hidden relations, which takes long.
   */
  Optional<Parts<K>> ifTwisted(HyperTerm<K> term, Function<IExpr, Optional<IExpr>> sum) {
    Factored<K> type = ShiftQuotient.type(term, x());
    HyperTerm<K> power =
        HyperTerm.of(field.field(), field.field().one()).timesPower(type.constant(), x().element());
    Optional<HyperTerm<K>> quotient =
        type.powers().isEmpty() ? Similarity.quotient(term, power, x()) : Optional.empty();
    return quotient.flatMap(
        q ->
            sum.apply(field.writer().term(power.with(q.coefficient())))
                .map(
                    value ->
                        new Parts<>(
                            List.of(),
                            Expressions.times(field.writer().term(q.monomial()), value))));
  }

  /** An F with ΔF equal to the term. */
  Optional<Parts<K>> indefinite(HyperTerm<K> term) {
    ReducedTerm<K> first = ReducedTerm.of(term, x());
    Optional<Reduced<K>> reduced = toExponential(first);
    if (reduced.isPresent()) {
      Reduced<K> found = reduced.get();
      Transcript.note(() -> finding(term, found.certificate, found.base.times(found.multiple)));
      return Optional.of(new Parts<>(List.of(found.certificate), incompleteGamma(found, name)));
    }
    Optional<Parts<K>> twisted = ifTwisted(term, plainTerm -> plain.indefinite(plainTerm, name));
    if (twisted.isEmpty()) {
      Transcript.note(() -> finding(term, first.certificate(), first.remainder()));
    }
    return twisted;
  }

  private Finding finding(HyperTerm<K> term, HyperTerm<K> g, HyperTerm<K> h) {
    return field.writer().reduction(term, g, List.of(h));
  }

  /** The sum from the start up to x − 1, for a term that is regular from there on. */
  Optional<Parts<K>> from(long start, HyperTerm<K> term) {
    ISymbol j = F.Dummy("j");
    IExpr last = Expressions.plus(name, F.CN1);
    return ifTwisted(
            term,
            twisted ->
                plain.finite(Axis.put(twisted, name, j, field.knowledge()), j, F.ZZ(start), last))
        .or(() -> toExponential(ReducedTerm.of(term, x())).map(found -> between(start, found)));
  }

  /** A term as multiple·z^x/Γ(x + b) + Δ(certificate). */
  private record Reduced<K>(
      HyperTerm<K> multiple, K z, K b, HyperTerm<K> base, HyperTerm<K> certificate) {}

  private Optional<Reduced<K>> toExponential(ReducedTerm<K> given) {
    HyperTerm<K> term = given.term();
    CanonicalField<K> k = field.field();
    // The shortest spelling shows the b with which no certificate is left over, if there is one.
    Factored<K> kernel = ShiftQuotient.of(new Spelling<>(x()).of(term), x()).kernel();
    boolean isExponential = kernel.powers().size() == 1 && kernel.degree() == -1;
    K b = isExponential ? k.negate(Products.exponent(kernel)) : k.one();
    HyperTerm<K> zero = HyperTerm.of(k, k.zero());
    HyperTerm<K> base =
        zero.with(k.one())
            .timesPower(kernel.constant(), x().element())
            .times(Factor.gamma(k, k.add(x().element(), b)), -1);
    List<HyperTerm<K>> bases =
        isExponential && Similarity.quotient(base, term, x()).isPresent()
            ? List.of(base)
            : List.of();
    return Contiguous.of(given, bases)
        .map(
            found ->
                new Reduced<>(
                    bases.isEmpty() ? zero : found.multiples().get(0),
                    kernel.constant(),
                    b,
                    base,
                    found.certificate()));
  }

  /** multiple·z^(1 − b)·e^z·Γ(x + b − 1, z)/Γ(x + b − 1). For an integer b it is 0 at x = 1 − b. */
  private IExpr incompleteGamma(Reduced<K> found, IExpr at) {
    if (found.multiple.isZero()) {
      return F.C0;
    }
    HyperWriter<K> out = field.writer();
    IExpr z = out.element(found.z);
    IExpr lessOne = Expressions.plus(out.linear(found.b), F.CN1);
    IExpr a = field.knowledge().call(S.Plus, at, lessOne);
    return Expressions.times(
        out.term(found.multiple),
        Expressions.power(z, Expressions.times(F.CN1, lessOne)),
        Expressions.power(S.E, z),
        Expressions.call(S.Gamma, a, z),
        Expressions.power(Expressions.call(S.Gamma, a), -1));
  }

  private Parts<K> between(long start, Reduced<K> found) {
    List<HyperTerm<K>> terms =
        new ArrayList<>(
            List.of(found.certificate, Poles.limitAt(found.certificate, x(), start).negate()));
    IExpr rest = incompleteGamma(found, name);
    Optional<BigInteger> b =
        field
            .field()
            .asInteger(found.b)
            .filter(whole -> whole.add(BigInteger.valueOf(start)).compareTo(MAX_TAKEN_OFF) < 0);
    if (b.isEmpty()) {
      return new Parts<>(terms, Expressions.minus(rest, incompleteGamma(found, F.ZZ(start))));
    }
    for (long j = 1 - b.get().longValueExact(); j < start; j++) {
      Cancellation.poll();
      terms.add(Poles.valueAt(found.base, x(), j).orElseThrow().times(found.multiple).negate());
    }
    return new Parts<>(terms, rest);
  }
}
