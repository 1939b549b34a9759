(* A tour of harmonic sums, and of the calls that people make next. *)

Print["Quicksort: the mean number of comparisons, and how it grows"]
comparisons = RSolveValue[{n c[n] == (n + 1) c[n - 1] + 2 (n - 1), c[0] == 0}, c[n], n]
Limit[comparisons/(n Log[n]), n -> Infinity]

Print["A new harmonic number comes in only when it is needed"]
SummableQ[HarmonicNumber[k]^2, k, Certificate -> True]
SummableQ[HarmonicNumber[k]/k, k]
Sum[HarmonicNumber[k]/k, {k, 1, n}]

Print["Nested sums go through to the end"]
Sum[1/(i j k), {i, 1, n}, {j, 1, i}, {k, 1, j}]

Print["A term that holds its bound: an identity of Paule and Schneider"]
Sum[(1 + 3 (n - 2 k) HarmonicNumber[k]) Binomial[n, k]^3, {k, 0, n}, Assumptions -> n >= 0]

Print["Euler sums, and the digits of one that has no closed form"]
Sum[HarmonicNumber[k]^3/k^3, {k, 1, Infinity}]
Sum[1/(j k (j + k)), {j, 1, Infinity}, {k, 1, Infinity}]
NSum[HarmonicNumber[k, 2]/k^6, {k, 1, Infinity}, WorkingPrecision -> 30]

Print["A generating function, and where it converges"]
Sum[HarmonicNumber[k] x^k/k, {k, 1, Infinity}]
SumConvergence[HarmonicNumber[k] x^k/k, k]
