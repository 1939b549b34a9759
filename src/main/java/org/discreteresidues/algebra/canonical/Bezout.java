package org.discreteresidues.algebra.canonical;

import org.discreteresidues.algebra.Polynomial;

/** The numerators in a/(m·n) = first/m + second/n, where all three fractions are proper. */
public record Bezout<K>(Polynomial<K> first, Polynomial<K> second) {}
