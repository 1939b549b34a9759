package org.discreteresidues.symja.convert;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Reads the bounds of one call as {@link Quantity quantities}, and writes quantities back. */
public final class Quantities {
  /** A higher power of a sum is not multiplied out. */
  private static final int MAX_POWER = 16;

  /** These take integers to integers. */
  private static final List<IExpr> INTEGRAL =
      List.of(S.Min, S.Max, S.Abs, S.Factorial, S.Mod, S.Quotient, S.Binomial);

  private final Map<IExpr, Atom.Role> roles;
  private final EvalEngine engine;

  /** What each id stands for. */
  private final List<IExpr> names = new ArrayList<>();

  /** A symbol without a role is generic. */
  public Quantities(Map<IExpr, Atom.Role> roles, EvalEngine engine) {
    this.roles = roles;
    this.engine = engine;
  }

  public EvalEngine engine() {
    return engine;
  }

  private int id(IExpr name) {
    if (!names.contains(name)) {
      names.add(name);
    }
    return names.indexOf(name);
  }

  public Atom.Symbol symbol(IExpr name) {
    return new Atom.Symbol(id(name), roles.getOrDefault(name, Atom.Role.GENERIC));
  }

  /** Whether the part is an index, or a symbol of some bound. */
  public boolean isBound(IExpr part) {
    return Predicates.isVariable(part) && roles.containsKey(part);
  }

  /** Whether the part is such a symbol, or one that has been met in a condition. */
  public boolean isKnown(IExpr part) {
    return isBound(part)
        || (part.isSymbol() && Predicates.isVariable(part) && names.contains(part));
  }

  /** Whether the expression is a polynomial in the bounds' symbols, the given one aside. */
  public boolean isPolynomial(IExpr expr, IExpr except) {
    if (Predicates.isRingOperation(expr)) {
      return Expressions.arguments(expr).stream().allMatch(part -> isPolynomial(part, except));
    }
    return isBound(expr)
        || !Expressions.contains(expr, part -> isBound(part) && !part.equals(except));
  }

  /** An evaluated, exact and finite scalar. The facts tell whether a power is an integer. */
  public Quantity read(IExpr expr, Facts facts) {
    Optional<Rational> number = Expressions.rational(expr);
    if (number.isPresent()) {
      return Quantity.of(number.get());
    }
    Stream<Quantity> arguments = Expressions.arguments(expr).stream().map(a -> read(a, facts));
    if (expr.isPlus()) {
      return arguments.reduce(Quantity.ZERO, Quantity::add);
    }
    if (expr.isTimes()) {
      return arguments.reduce(Quantity.ONE, Quantity::multiply);
    }
    if (expr.isPower() && expr.exponent() instanceof IInteger e && e.abs().evalf() <= MAX_POWER) {
      Quantity base = read(expr.base(), facts);
      return (e.isNegative() ? base.inverse() : base).pow(Math.abs(e.toIntDefault()));
    }
    if (expr.isAST(S.Floor, 2)) {
      return floor(read(expr.first(), facts));
    }
    if (expr.isAST(S.Ceiling, 2)) {
      return read(expr.first(), facts).ceiling();
    }
    boolean isName =
        Predicates.isVariable(expr)
            && Expressions.arguments(expr).stream()
                .noneMatch(argument -> Expressions.contains(argument, this::isBound));
    return Quantity.of(isName ? symbol(expr) : opaque(expr, facts));
  }

  /** The floor of an irrational constant, as in n + Sqrt[10], is the host's to find. */
  public Quantity floor(Quantity quantity) {
    Quantity floor = quantity.floor();
    boolean constant =
        floor.coefficients().keySet().stream()
            .anyMatch(atom -> atom instanceof Atom.Floor && atom.symbols().isEmpty());
    if (!constant) {
      return floor;
    }
    IExpr value = evaluated(floor);
    return Expressions.contains(value, part -> part.isAST(S.Floor) || part.isAST(S.Ceiling))
        ? floor
        : read(value, Facts.NONE);
  }

  private Atom opaque(IExpr expr, Facts facts) {
    Set<Atom.Symbol> symbols = new LinkedHashSet<>();
    collectSymbols(expr, symbols);
    boolean understood = INTEGRAL.contains(expr.head()) || expr.isPower();
    List<Quantity> arguments =
        understood
            ? Expressions.arguments(expr).stream().map(a -> read(a, facts)).toList()
            : List.of();
    boolean ofIntegers = understood && arguments.stream().allMatch(Quantity::isInteger);
    boolean isInteger =
        expr.isPower()
            ? ofIntegers && facts.implies(Condition.atMost(Quantity.ZERO, arguments.get(1)))
            : ofIntegers || (isBound(expr) && symbol(expr).isInteger());
    List<Quantity> lowerBounds = ofIntegers ? lowerBounds(expr, arguments) : List.of();
    return new Atom.Opaque(id(expr), isInteger, symbols, lowerBounds);
  }

  private void collectSymbols(IExpr expr, Set<Atom.Symbol> symbols) {
    if (expr.isSymbol() ? Predicates.isVariable(expr) : isBound(expr)) {
      symbols.add(symbol(expr));
    }
    Expressions.arguments(expr).forEach(argument -> collectSymbols(argument, symbols));
  }

  private static List<Quantity> lowerBounds(IExpr call, List<Quantity> integers) {
    if (call.isPower() && call.base().isInteger() && call.base().isPositive()) {
      return List.of(Quantity.ZERO, integers.get(1).add(1));
    }
    if (call.isAST(S.Factorial, 2)) {
      return List.of(Quantity.ONE, integers.get(0));
    }
    if (call.isAST(S.Abs, 2)) {
      return List.of(integers.get(0), integers.get(0).negate());
    }
    if (call.isAST(S.Mod, 3) && call.second().isInteger() && call.second().isPositive()) {
      return List.of(Quantity.ZERO);
    }
    return call.isAST(S.Max) ? integers : List.of();
  }

  public IExpr evaluated(Quantity quantity) {
    return engine.evaluate(write(quantity, this::write));
  }

  /** The sum of the terms, with each factor of them spelled as given; not evaluated. */
  public IExpr write(Quantity quantity, Function<Atom, IExpr> spelling) {
    List<IExpr> terms = new ArrayList<>();
    if (quantity.constant().signum() != 0) {
      terms.add(Expressions.number(quantity.constant()));
    }
    for (Map.Entry<Atom, Rational> term : quantity.coefficients().entrySet()) {
      List<IExpr> factors = new ArrayList<>(List.of(Expressions.number(term.getValue())));
      Atom.Monomial.powersOf(term.getKey())
          .forEach((factor, e) -> factors.add(Expressions.power(spelling.apply(factor), e)));
      terms.add(Expressions.times(factors));
    }
    return Expressions.plus(terms);
  }

  /** The atom; not evaluated. */
  public IExpr write(Atom atom) {
    if (atom instanceof Atom.Symbol symbol) {
      return names.get(symbol.id());
    }
    if (atom instanceof Atom.Opaque opaque) {
      return names.get(opaque.id());
    }
    if (atom instanceof Atom.Floor floor) {
      return Expressions.call(S.Floor, write(floor.argument(), this::write));
    }
    return atom instanceof Atom.Reciprocal reciprocal
        ? Expressions.power(write(reciprocal.argument(), this::write), -1)
        : write(Quantity.of(atom), this::write);
  }
}
