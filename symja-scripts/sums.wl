(* A tour of Sum and Product with the plugin installed. *)

Print["Telescoping, however far the bound"]
Sum[1/(k (k + 1)), {k, 1, n}]
Sum[1/(k (k + 1)), {k, 1, 10^30}]

Print["What does not telescope: the discrete residues become PolyGamma coefficients"]
Sum[1/(k^2 (k + 1)), k]
Sum[1/(k + n), {k, 1, n}]

Print["Infinite, alternating and two-sided sums"]
Sum[1/(k^2 + 1), {k, 1, Infinity}]
Sum[(-1)^k/(2 k + 1)^2, {k, 0, Infinity}]
Sum[1/(k + a)^2, {k, -Infinity, Infinity}]

Print["Higher factors go under RootSum, which N evaluates"]
s = Sum[1/(k^3 + k + 1), {k, 1, Infinity}]
N[s, 30]

Print["Convergence is decided on the whole term, and a pole in the range is never lost"]
Sum[1/k - 1/(k + 1), {k, 1, Infinity}]
Sum[k^2, {k, 1, Infinity}]
Sum[1/(k (k + 1)), {k, -3, n}]

Print["Products"]
Product[4 k^2/(4 k^2 - 1), {k, 1, Infinity}]
Product[1 + 1/k^2, {k, 1, Infinity}]
Product[(2 k - 1)/(2 k), {k, 1, n}]

Print["Powers: the same residues, with weights"]
DiscreteResidues[2^x/(x (x + 1)), x]
Sum[k^2/2^k, {k, 1, Infinity}]
Sum[x^k/k, {k, 1, Infinity}, GenerateConditions -> True]
Sum[(4/(8 k + 1) - 2/(8 k + 4) - 1/(8 k + 5) - 1/(8 k + 6))/16^k, {k, 0, Infinity}]

Print["Waves, Fibonacci numbers, steps and logarithms come down to them"]
Sum[Sin[k]/k, {k, 1, Infinity}]
Sum[k Fibonacci[k], {k, 1, n}]
Sum[Floor[k/3], {k, 1, n}]
Sum[Log[1 - 1/k^2], {k, 2, Infinity}]

Print["Forms as a person would write them"]
Sum[(-1)^k/(4 k + 1), {k, 0, Infinity}]
Sum[1/(k^4 + 1), {k, 1, Infinity}]
