package org.discreteresidues.residues;

import org.discreteresidues.algebra.Polynomial;

/**
 * One nonzero discrete residue: at each root α of the monic irreducible {@code poles}, the residue
 * of this order is {@code value}(α).
 */
public record ResidueRow<K>(Polynomial<K> poles, int order, Polynomial<K> value) {}
