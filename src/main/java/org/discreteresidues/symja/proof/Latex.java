package org.discreteresidues.symja.proof;

import java.util.ArrayList;
import java.util.List;

/** A proof as a LaTeX document that needs only amsmath. */
public final class Latex {
  private Latex() {}

  public static String document(List<Line> lines) {
    List<String> document =
        new ArrayList<>(
            List.of(
                "\\documentclass{article}",
                "\\usepackage{amsmath}",
                "\\begin{document}",
                "\\raggedright\\setlength{\\parskip}{1.5ex}\\setlength{\\lineskip}{1ex}"));
    for (Line line : lines) {
      // A formula within a paragraph may be broken across lines, and a displayed one may not.
      String text = line.text(formula -> "$\\displaystyle " + TexFormulas.of(formula) + "$");
      document.add("{\\leftskip=" + 2 * line.depth() + "em " + text + "\\par}");
    }
    document.add("\\end{document}");
    return String.join("\n", document);
  }
}
