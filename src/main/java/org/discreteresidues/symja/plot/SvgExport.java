package org.discreteresidues.symja.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.SystemSymbols;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Stands before Export and ExportString, for the pictures of PolePlot alone. Symja 3.0 would write
 * the text of the expression into the SVG file.
 */
public record SvgExport(Boundary boundary) implements BuiltIns.Hook {
  private static final Set<String> PICTURES =
      Set.of("svg", "png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "pdf", "eps");

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    boolean toFile = call.isAST(S.Export);
    int place = toFile ? 2 : 1;
    if (call.size() <= place
        || (toFile && !(call.arg1().isString() && Config.isFileSystemEnabled(engine)))) {
      return host.answer(call, engine);
    }
    List<IExpr> after = Expressions.arguments(call).subList(place, call.size() - 1);
    boolean namesFormat = !after.isEmpty() && after.get(0).isString();
    String name = namesFormat ? after.get(0).toString() : toFile ? call.arg1().toString() : "";
    String format = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    IExpr picture = call.get(place);
    if (!PICTURES.contains(format) || !Expressions.contains(picture, SvgExport::isFromPolePlot)) {
      return host.answer(call, engine);
    }
    Supplier<IExpr> work =
        () -> {
          requireWritable(picture, format, after.size() > (namesFormat ? 1 : 0));
          return toFile ? written(call.arg1(), Svg.of(picture)) : F.stringx(Svg.of(picture));
        };
    return boundary.run(call, engine, work, () -> call);
  }

  private static boolean isFromPolePlot(IExpr part) {
    return Svg.takes(part) || (part.isAST() && SystemSymbols.isNamed(part.head(), "PolePlot"));
  }

  /** The host would spoil the file in each of these cases. */
  private static void requireWritable(IExpr picture, String format, boolean hasOptions) {
    if (!Svg.takes(picture)) {
      throw DeclinedException.argument(
          Messages.quote(picture) + " is no picture as PolePlot gives it, so nothing is written.");
    }
    if (!format.equals("svg") || hasOptions) {
      throw DeclinedException.argument("A PolePlot is written as SVG alone, and with no options.");
    }
  }

  private static IExpr written(IExpr file, String svg) {
    try {
      Files.writeString(Path.of(file.toString()), svg);
      return file;
    } catch (IOException | InvalidPathException e) {
      String cause =
          e instanceof NoSuchFileException ? "its folder does not exist" : e.getMessage();
      throw DeclinedException.argument(Messages.quote(file) + " cannot be written: " + cause + ".");
    }
  }
}
