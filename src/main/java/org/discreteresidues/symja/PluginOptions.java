package org.discreteresidues.symja;

import org.discreteresidues.control.Limits;

/** Immutable choices for {@link ResiduesPlugin#install(PluginOptions)}. */
public final class PluginOptions {
  /** The default limits, with all hooks. */
  public static final PluginOptions DEFAULT = new PluginOptions(Limits.DEFAULT, true, true);

  private final Limits limits;
  private final boolean sums;
  private final boolean numerics;

  private PluginOptions(Limits limits, boolean sums, boolean numerics) {
    this.limits = limits;
    this.sums = sums;
    this.numerics = numerics;
  }

  /** These options with other limits. */
  public PluginOptions withLimits(Limits newLimits) {
    return new PluginOptions(newLimits, sums, numerics);
  }

  /** These options with or without the hooks on Sum, Product, Limit and DifferenceDelta. */
  public PluginOptions withSums(boolean wanted) {
    return new PluginOptions(limits, wanted, numerics);
  }

  /** These options with or without the hooks on N, ReplaceAll and the Gamma family. */
  public PluginOptions withNumerics(boolean wanted) {
    return new PluginOptions(limits, sums, wanted);
  }

  /** These options with both kinds of hooks, or with neither. */
  public PluginOptions withHooks(boolean wanted) {
    return new PluginOptions(limits, wanted, wanted);
  }

  public Limits limits() {
    return limits;
  }

  /** Whether Sum, Product, Limit and DifferenceDelta are hooked. */
  public boolean sums() {
    return sums;
  }

  /** Whether N, ReplaceAll and the Gamma family are hooked. */
  public boolean numerics() {
    return numerics;
  }

  /** Whether either kind of hooks is on. */
  public boolean hooks() {
    return sums || numerics;
  }
}
