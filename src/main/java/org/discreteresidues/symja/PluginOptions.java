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

  /**
   * {@return these options with other limits}
   *
   * @param newLimits the limits for every call from Symja
   */
  public PluginOptions withLimits(Limits newLimits) {
    return new PluginOptions(newLimits, sums, numerics);
  }

  /**
   * {@return these options with or without the hooks on Sum, Product, Limit and DifferenceDelta,
   * and with them NSum, NProduct, SumConvergence, RSolve and RSolveValue}
   *
   * @param wanted false to leave these to Symja
   */
  public PluginOptions withSums(boolean wanted) {
    return new PluginOptions(limits, wanted, numerics);
  }

  /**
   * {@return these options with or without the hooks on N, ReplaceAll and the Gamma family}
   *
   * @param wanted false to leave these to Symja
   */
  public PluginOptions withNumerics(boolean wanted) {
    return new PluginOptions(limits, sums, wanted);
  }

  /**
   * {@return these options with both kinds of hooks, or with neither}
   *
   * @param wanted false to leave sums and numerics to Symja
   */
  public PluginOptions withHooks(boolean wanted) {
    return new PluginOptions(limits, wanted, wanted);
  }

  /** {@return the limits for every call from Symja} */
  public Limits limits() {
    return limits;
  }

  /** {@return whether Sum, Product, Limit and DifferenceDelta are hooked} */
  public boolean sums() {
    return sums;
  }

  /** {@return whether N, ReplaceAll and the Gamma family are hooked} */
  public boolean numerics() {
    return numerics;
  }

  /** {@return whether either kind of hooks is on} */
  public boolean hooks() {
    return sums || numerics;
  }
}
