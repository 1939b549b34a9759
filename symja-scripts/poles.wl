(* Draws the README's picture. Run it from the project's root. *)

f = 1/(x^3 (x + 2)^3 (x + 3) (x^2 + 1) (x^2 + 4 x + 5)^2);
Export["docs/poles.svg", PolePlot[f, x]]
