package org.discreteresidues.residues;

import org.discreteresidues.algebra.Polynomial;

/**
 * Residues without roots: at each root α of the monic, squarefree {@code poles}, the residue is
 * {@code values}(α). These are the paper's B and D. No residues at all is (1, 0).
 */
public record ResiduePair<K>(Polynomial<K> poles, Polynomial<K> values) {}
