package org.discreteresidues.symja;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.symja.companions.Companions;
import org.discreteresidues.symja.functions.Definition;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.SystemSymbols;
import org.discreteresidues.symja.limits.LimitHook;
import org.discreteresidues.symja.numerics.LongRanges;
import org.discreteresidues.symja.numerics.NumericHooks;
import org.discreteresidues.symja.numerics.RootSumRules;
import org.discreteresidues.symja.numerics.RootSums;
import org.discreteresidues.symja.plot.SvgExport;
import org.discreteresidues.symja.sums.DifferenceHook;
import org.discreteresidues.symja.sums.DigitsOfRanges;
import org.discreteresidues.symja.sums.ExplainSum;
import org.discreteresidues.symja.sums.IterationHook;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Installs the plugin's functions in Symja. Symja's symbols belong to the class loader, so one
 * installation serves every engine and thread. Choose the syntax, {@code
 * ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS}, beforehand.
 */
public final class ResiduesPlugin {
  private static final Deque<Runnable> UNDO = new ArrayDeque<>();
  private static @Nullable PluginOptions installed;

  private ResiduesPlugin() {}

  /** Installs with the default options, unless the plugin is installed already. */
  public static synchronized void install() {
    if (installed == null) {
      install(PluginOptions.DEFAULT);
    }
  }

  /**
   * Installs with these options, in place of any earlier ones.
   *
   * @param options the limits, and the hooks to switch on
   */
  public static synchronized void install(PluginOptions options) {
    uninstall();
    F.initSymbols();
    Messages.install();
    Boundary boundary = new Boundary(options.limits());
    for (Definition function : Definition.all()) {
      UNDO.push(
          SystemSymbols.define(
              function.name(),
              function.usage(),
              ISymbol.HOLDALL,
              (call, engine) -> function.evaluate(call, engine, boundary)));
    }
    UNDO.push(
        SystemSymbols.define(
            "ExplainSum", ExplainSum.USAGE, ISymbol.HOLDALL, new ExplainSum(boundary)::evaluate));
    if (SystemSymbols.find("Certificate").isEmpty()) {
      UNDO.push(
          SystemSymbols.define(
              "Certificate",
              "Certificate -> True asks for the proof of each row of an answer.",
              ISymbol.NOATTRIBUTE,
              (call, engine) -> F.NIL));
    }
    installRootSum(options, boundary);
    wrap(Map.of(S.Export, new SvgExport(boundary), S.ExportString, new SvgExport(boundary)));
    if (options.numerics()) {
      wrap(
          NumericHooks.of(
              boundary, options.sums() ? new DigitsOfRanges(boundary) : LongRanges.NONE));
    }
    if (options.sums()) {
      wrap(
          Map.of(
              S.Sum, new IterationHook(boundary),
              S.Product, new IterationHook(boundary),
              S.Limit, new LimitHook(boundary),
              S.DifferenceDelta, new DifferenceHook()));
      Companions.install(boundary).forEach(UNDO::push);
    }
    installed = options;
  }

  private static void installRootSum(PluginOptions options, Boundary boundary) {
    Optional<ISymbol> hosts = SystemSymbols.find("RootSum");
    if (hosts.isEmpty()) {
      UNDO.push(RootSums.define(boundary));
      wrap(Map.of(S.Normal, RootSumRules.normal(boundary), S.D, RootSumRules.derivative(boundary)));
    } else if (options.numerics() && hosts.get() instanceof IBuiltInSymbol symbol) {
      wrap(Map.of(symbol, RootSums.hook(boundary), S.D, RootSumRules.derivative(boundary)));
    }
  }

  private static void wrap(Map<IBuiltInSymbol, BuiltIns.Hook> hooks) {
    hooks.forEach((symbol, hook) -> UNDO.push(BuiltIns.wrap(symbol, hook)));
  }

  /**
   * Removes the functions and restores Symja's own. Does nothing if the plugin is not installed.
   */
  public static synchronized void uninstall() {
    while (!UNDO.isEmpty()) {
      UNDO.pop().run();
    }
    installed = null;
  }

  /** {@return whether the plugin is installed in this class loader's Symja} */
  public static synchronized boolean isInstalled() {
    return installed != null;
  }
}
