package org.discreteresidues.algebra.euclid;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.work.Cancellation;

/** Pairwise coprime elements of which given ones are products: factoring by gcds alone. */
public final class CoprimeBasis<T> {
  private final List<T> elements = new ArrayList<>();
  private final BinaryOperator<T> gcd;
  private final BinaryOperator<T> quotient;
  private final Predicate<T> isOne;

  /** Refines the given elements, which are nonzero and normalised, as the gcd's results are. */
  public CoprimeBasis(
      Collection<T> given, BinaryOperator<T> gcd, BinaryOperator<T> quotient, Predicate<T> isOne) {
    this.gcd = gcd;
    this.quotient = quotient;
    this.isOne = isOne;
    Deque<T> pending = new ArrayDeque<>(given);
    while (!pending.isEmpty()) {
      T next = pending.pop();
      for (int i = 0; i < elements.size() && !isOne.test(next); i++) {
        Cancellation.poll();
        T common = gcd.apply(next, elements.get(i));
        if (!isOne.test(common)) {
          pending.push(strip(elements.remove(i--), common).rest);
          pending.push(common);
          next = strip(next, common).rest;
        }
      }
      if (!isOne.test(next)) {
        elements.add(next);
      }
    }
  }

  /** The basis of positive integers. */
  public static CoprimeBasis<BigInteger> ofIntegers(Collection<BigInteger> given) {
    return new CoprimeBasis<>(given, Integers::gcd, BigInteger::divide, BigInteger.ONE::equals);
  }

  private record Stripped<T>(T rest, int exponent) {}

  private Stripped<T> strip(T element, T divisor) {
    T rest = element;
    int exponent = 0;
    while (gcd.apply(rest, divisor).equals(divisor)) {
      Cancellation.poll();
      rest = quotient.apply(rest, divisor);
      exponent++;
    }
    return new Stripped<>(rest, exponent);
  }

  public List<T> elements() {
    return Collections.unmodifiableList(elements);
  }

  /** The exponent of a basis element in one of the given elements. */
  private int exponent(T given, T element) {
    return isOne.test(given) ? 0 : strip(given, element).exponent;
  }

  /** The exponent of a basis element in a quotient of two of the given elements. */
  public int exponentInQuotient(T numerator, T denominator, T element) {
    return exponent(numerator, element) - exponent(denominator, element);
  }
}
