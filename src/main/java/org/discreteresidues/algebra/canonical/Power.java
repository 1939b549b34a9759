package org.discreteresidues.algebra.canonical;

import org.discreteresidues.algebra.Polynomial;

/** A polynomial with a positive exponent, left unexpanded. */
public record Power<K>(Polynomial<K> base, int exponent) {}
