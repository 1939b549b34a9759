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
