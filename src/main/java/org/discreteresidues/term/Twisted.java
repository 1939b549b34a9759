package org.discreteresidues.term;

/** ratio^k times a function of k. The ratio is not 0, and is 1 for a plain function. */
public record Twisted<K, T>(K ratio, T function) {}
