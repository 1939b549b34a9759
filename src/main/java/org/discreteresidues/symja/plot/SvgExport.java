package org.discreteresidues.symja.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Messages;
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
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    if (call.isAST(S.ExportString, 3) && Svg.takes(call.arg1()) && isSvg(call.arg2())) {
      return boundary.run(call, engine, () -> F.stringx(Svg.of(call.arg1())), () -> call);
    }
    boolean isOurs =
        call.isAST(S.Export)
            && call.size() > 2
            && call.arg1().isString()
            && Svg.takes(call.arg2())
            && (call.size() == 3 ? endsInSvg(call.arg1()) : call.size() == 4 && isSvg(call.arg3()))
            && Config.isFileSystemEnabled(engine);
    return isOurs
        ? boundary.run(call, engine, () -> written(call.arg1(), Svg.of(call.arg2())), () -> call)
        : host.answer(call, engine);
  }

  private static boolean isSvg(IExpr format) {
    return format.isString() && format.toString().equalsIgnoreCase("SVG");
  }

  private static boolean endsInSvg(IExpr file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  private static IExpr written(IExpr file, String svg) {
    try {
      Files.writeString(Path.of(file.toString()), svg);
      return file;
    } catch (IOException | InvalidPathException e) {
      String cause =
          e instanceof java.nio.file.NoSuchFileException
              ? "its folder does not exist"
              : e.getMessage();
      throw DeclinedException.argument(Messages.quote(file) + " cannot be written: " + cause + ".");
    }
  }
}
