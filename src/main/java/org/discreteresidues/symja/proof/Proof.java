package org.discreteresidues.symja.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.symja.derivation.Derivation;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Key;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Tells a derivation in words. It knows nothing but the association. */
public final class Proof {
  /** More orbits, or more poles in one, than these are not listed. */
  private static final int MAX_LISTED = 12;

  private final IExpr data;
  private final int depth;
  private final IExpr call;
  private final IExpr k;
  private final Finding.Kind kind;
  private final List<Line> lines = new ArrayList<>();

  private Proof(IExpr data, int depth) {
    this.data = data;
    this.depth = depth;
    call = get(Key.SUM);
    k = Derivation.indexOf(call);
    kind = Finding.Kind.labelled(get(Key.KIND).toString());
  }

  /** The lines of the proof; empty if the expression is not a whole derivation. */
  public static Optional<List<Line>> of(IExpr expr) {
    return isDerivation(expr) ? Optional.of(new Proof(expr, 0).tell()) : Optional.empty();
  }

  private static boolean isDerivation(IExpr expr) {
    Predicate<Key> has = key -> key.in(expr).isPresent();
    BiPredicate<Key, List<Key>> comesWith =
        (key, others) -> !has.test(key) || others.stream().allMatch(has);
    return Stream.of(Key.GIVEN, Key.KIND, Key.IDENTITIES, Key.CASES, Key.ANSWER).allMatch(has)
        && Key.SUM
            .in(expr)
            .filter(sum -> sum.isAST(S.Hold, 2) && sum.first().size() > 2)
            .isPresent()
        && comesWith.test(Key.REMAINDER, List.of(Key.TERM, Key.CERTIFICATE))
        && comesWith.test(Key.TELESCOPER, List.of(Key.TERM, Key.CERTIFICATE, Key.RECURRENCE))
        && comesWith.test(Key.RECURRENCE, List.of(Key.SEQUENCE))
        && items(Key.PARTS, expr).stream().allMatch(Proof::isDerivation);
  }

  private IExpr get(Key key) {
    return unheld(key.in(data).orElseThrow());
  }

  private boolean has(Key key) {
    return key.in(data).isPresent();
  }

  private static List<IExpr> items(Key key, IExpr in) {
    return key.in(in).map(Expressions::arguments).orElse(List.of()).stream()
        .map(Proof::unheld)
        .toList();
  }

  private static IExpr unheld(IExpr expr) {
    return expr.isAST(S.Hold, 2) ? expr.first() : expr;
  }

  private void say(int indent, String words, IExpr... formulas) {
    lines.add(new Line(depth + indent, words, List.of(formulas)));
  }

  private List<Line> tell() {
    IExpr given = get(Key.GIVEN);
    String opening = depth == 0 ? "To find: %" : "This needs %";
    if (given.isTrue()) {
      say(0, opening + ".", call);
    } else {
      say(0, opening + ", for %.", call, given);
    }
    say(1, Wording.ofKind(kind), k);
    tellOrbits(items(Key.ORBITS, data));
    if (has(Key.REMAINDER)) {
      tellReduction();
    }
    items(Key.KNOWN_SERIES, data).forEach(series -> say(1, "A classical theorem gives %.", series));
    if (has(Key.RECURRENCE)) {
      tellRecurrence();
    }
    boolean isOnlyNamed =
        kind == Finding.Kind.HYPERGEOMETRIC
            && Stream.of(Key.REMAINDER, Key.RECURRENCE, Key.PARTS).noneMatch(this::has)
            && Expressions.contains(
                get(Key.ANSWER),
                Expressions.among(List.of(S.HypergeometricPFQ, S.BesselI, S.BesselJ)));
    if (isOnlyNamed) {
      say(
          1,
          "No known series matches its remainder, so the answer only names it, after the ratio of"
              + " its terms.");
    }
    items(Key.PARTS, data).forEach(part -> lines.addAll(new Proof(part, depth + 1).tell()));
    tellWhyInfinite();
    tellAnswer(items(Key.CASES, data));
    return lines;
  }

  private void tellWhyInfinite() {
    List<IExpr> values = items(Key.CASES, data).stream().map(IExpr::first).toList();
    if (values.stream().anyMatch(IExpr::isComplexInfinity)) {
      say(
          1,
          "Where a denominator is 0 inside the range, the sum has no value, and counts as"
              + " infinite.");
    } else if (call.isAST(S.Sum) && values.stream().anyMatch(IExpr::isDirectedInfinity)) {
      say(1, "The terms fall too slowly, if at all, so the sum diverges.");
    }
  }

  private boolean isClosed() {
    return !items(Key.CASES, data).isEmpty();
  }

  private void tellOrbits(List<IExpr> orbits) {
    for (IExpr orbit : orbits.subList(0, Math.min(orbits.size(), MAX_LISTED))) {
      IExpr ratio = Key.RATIO.in(orbit).orElse(F.C1);
      List<IExpr> poles = items(Key.POLES, orbit);
      List<IExpr> residues = items(Key.RESIDUES, orbit);
      List<IExpr> formulas = new ArrayList<>();
      StringBuilder words =
          new StringBuilder(
              poles.stream().anyMatch(IExpr::isEqual)
                  ? "An orbit for each root, with poles at %"
                  : "Orbit of poles %");
      formulas.add(Expressions.call(S.List, poles.subList(0, Math.min(poles.size(), MAX_LISTED))));
      words.append(
          poles.size() > MAX_LISTED ? " and " + (poles.size() - MAX_LISTED) + " more" : "");
      if (!ratio.isOne()) {
        words.append(", beside the powers of %");
        formulas.add(ratio);
      }
      if (residues.stream().allMatch(IExpr::isZero)) {
        words.append(": its residues are 0, so it telescopes.");
      } else {
        words.append(residues.size() == 1 ? ": residue %" : ": residues % by order");
        words.append(poles.size() > 1 ? ", at the leftmost." : ".");
        formulas.add(residues.size() == 1 ? residues.get(0) : Expressions.call(S.List, residues));
      }
      lines.add(new Line(depth + 1, words.toString(), formulas));
    }
    if (orbits.size() > MAX_LISTED) {
      say(1, "There are " + (orbits.size() - MAX_LISTED) + " more orbits.");
    }
  }

  private void tellReduction() {
    IExpr g = name("g");
    IExpr h = Expressions.call(name("h"), k);
    IExpr certificate = get(Key.CERTIFICATE);
    IExpr remainder = get(Key.REMAINDER);
    if (certificate.isZero()) {
      say(1, "The reduction leaves % as it is.", equal(h, remainder));
    } else {
      IExpr difference = difference(Expressions.call(g, k));
      IExpr right =
          remainder.isZero()
              ? difference
              : inOrder(S.Plus, difference.first(), difference.second(), h);
      say(1, "We have %, with", equal(get(Key.TERM), right));
      say(2, "%", equal(Expressions.call(g, k), certificate));
      if (!remainder.isZero()) {
        say(2, "%", equal(h, remainder));
      }
      if (isClosed() && !Expressions.contains(get(Key.ANSWER), Predicate.isEqual(S.Sum))) {
        say(1, Wording.ofTelescoping(call.second().isList()), g);
      }
    }
    if (has(Key.POLES_APART)) {
      say(
          1,
          "Poles of one orbit stay apart in % if they are far from each other, or may lie on two"
              + " sides of the range.",
          h);
    }
    if (!remainder.isZero() && kind == Finding.Kind.HYPERGEOMETRIC && !call.second().isList()) {
      say(1, "As % is reduced and not 0, it does not telescope.", h);
    }
    boolean isHandedOn = has(Key.PARTS) && !has(Key.ORBITS);
    if (!remainder.isZero() && !isHandedOn && isClosed()) {
      Wording.ofRemainder(kind, call.second().isList()).ifPresent(words -> say(1, words, h));
    }
  }

  private void tellRecurrence() {
    IExpr sequence = get(Key.SEQUENCE);
    if (has(Key.VARIABLE)) {
      say(1, "Let %, where %.", sequence, get(Key.VARIABLE));
    } else {
      say(1, "Let %.", sequence);
    }
    if (has(Key.TELESCOPER)) {
      tellTelescoper(sequence.first().first());
    }
    IExpr recurrence = get(Key.RECURRENCE);
    say(1, Wording.ofRecurrence(has(Key.TELESCOPER)), k, recurrence.first());
    say(2, "%", recurrence.second());
    List<IExpr> initialValues = items(Key.INITIAL_VALUES, data);
    if (!initialValues.isEmpty()) {
      String each = String.join(", ", Collections.nCopies(initialValues.size(), "%"));
      lines.add(new Line(depth + 1, "Adding terms gives " + each + ".", initialValues));
    }
    if (isClosed()) {
      say(
          1,
          "The answer solves this recurrence, and at any smaller % it is compared with the sum"
              + " itself.",
          sequence.first().first());
    }
  }

  private void tellTelescoper(IExpr n) {
    IExpr t = name("t");
    IExpr g = Expressions.call(name("g"), n, k);
    List<IExpr> shifts = new ArrayList<>();
    List<IExpr> operator = items(Key.TELESCOPER, data);
    for (int i = 0; i < operator.size(); i++) {
      IExpr term = Expressions.call(t, i == 0 ? n : inOrder(S.Plus, n, F.ZZ(i)), k);
      List<IExpr> factors = new ArrayList<>(Expressions.operands(operator.get(i), S.Times));
      factors.add(term);
      if (!operator.get(i).isZero()) {
        shifts.add(
            operator.get(i).isOne() ? term : inOrder(S.Times, factors.toArray(IExpr[]::new)));
      }
    }
    IExpr left = shifts.size() == 1 ? shifts.get(0) : inOrder(S.Plus, shifts.toArray(IExpr[]::new));
    List<IExpr> terms = Expressions.operands(get(Key.TERM), S.List);
    List<IExpr> certificates = Expressions.operands(get(Key.CERTIFICATE), S.List);
    say(
        1,
        terms.size() == 1 ? "We have %, with" : "We have %, on each stretch of the range with",
        equal(left, difference(g)));
    for (int i = 0; i < Math.min(terms.size(), certificates.size()); i++) {
      say(2, "%", equal(Expressions.call(t, n, k), terms.get(i)));
      say(2, "%", equal(g, certificates.get(i)));
    }
  }

  private void tellAnswer(List<IExpr> cases) {
    int indent = depth == 0 ? 0 : 1;
    String opening = depth == 0 ? "Answer:" : "So it is";
    if (cases.isEmpty()) {
      say(indent, "No closed form is found.");
    } else if (cases.size() == 1 && cases.get(0).second().isTrue()) {
      say(indent, opening + " %", unheld(cases.get(0).first()));
    } else {
      say(indent, opening);
      for (IExpr row : cases) {
        if (row.second().isTrue()) {
          say(indent + 1, "% otherwise", unheld(row.first()));
        } else {
          say(indent + 1, "% if %", unheld(row.first()), row.second());
        }
      }
    }
  }

  /** A letter for a function, doubled until no symbol of the derivation has that name. */
  private IExpr name(String letter) {
    Predicate<IExpr> isNamesake =
        part -> part instanceof ISymbol s && s.getSymbolName().equals(letter);
    return Expressions.contains(call, isNamesake)
        ? name(letter + letter.charAt(0))
        : F.Dummy(letter);
  }

  private IExpr difference(IExpr g) {
    IExpr next = Expressions.substitute(g, Map.of(k, inOrder(S.Plus, k, F.C1)));
    return inOrder(S.Plus, next, inOrder(S.Times, F.CN1, g));
  }

  /** Not sorted, as it is only for reading. */
  private static IExpr inOrder(IExpr head, IExpr... operands) {
    return F.ast(operands, head);
  }

  private static IExpr equal(IExpr left, IExpr right) {
    return Expressions.call(S.Equal, left, right);
  }
}
