package org.discreteresidues.symja;

import org.discreteresidues.control.Limits;

/** Immutable choices for {@link ResiduesPlugin#install(PluginOptions)}. */
public final class PluginOptions {
  /** The default limits, with the hooks. */
  public static final PluginOptions DEFAULT = new PluginOptions(Limits.DEFAULT, true);

  private final Limits limits;
  private final boolean hooks;

  private PluginOptions(Limits limits, boolean hooks) {
    this.limits = limits;
    this.hooks = hooks;
  }

  /** These options with other limits. */
  public PluginOptions withLimits(Limits newLimits) {
    return new PluginOptions(newLimits, hooks);
  }

  /**
   * These options with or without the hooks. Without them Sum and Product stay Symja's own, as do
   * the special functions whose numerics the plugin supplies.
   */
  public PluginOptions withHooks(boolean wanted) {
    return new PluginOptions(limits, wanted);
  }

  public Limits limits() {
    return limits;
  }

  public boolean hooks() {
    return hooks;
  }
}
