(* Which sums and products are related over the rational functions? *)

Print["H(n), H(n, 2) and H(2n) have these differences. Is some combination rational?"]
harmonic = {1/(n + 1), 1/(n + 1)^2, 1/(2 n + 1) + 1/(2 n + 2)};
SummabilitySpace[harmonic, n]
Print["None is. So the three are algebraically independent: their group has dimension"]
DifferenceGaloisGroup[
  {{1, harmonic[[1]], 0, 0, 0, 0}, {0, 1, 0, 0, 0, 0},
   {0, 0, 1, harmonic[[2]], 0, 0}, {0, 0, 0, 1, 0, 0},
   {0, 0, 0, 0, 1, harmonic[[3]]}, {0, 0, 0, 0, 0, 1}}, n]["Dimension"]

Print["With derivatives they are related: H(n, 2) + H'(n) is constant"]
DifferentialTelescopers[harmonic, n, d]

Print["n!, (2n)!, 4^n and Gamma[n + 1/2] have these ratios. One relation ties them:"]
ratios = {n + 1, (2 n + 1) (2 n + 2), 4, n + 1/2};
MultiplicativeRelations[ratios, n]
Print["Legendre's duplication formula: n! 4^n Gamma[n + 1/2]/(2n)! is constant"]

Print["The two roots behind the Fibonacci numbers: their product is -1"]
MultiplicativeRelations[{GoldenRatio, 1 - GoldenRatio}, n]
