(* A tour of sums with binomials and factorials. *)

Print["Reduction: a term is a difference plus a remainder, and telescopes if that is 0"]
HypergeometricReduction[k^2 k!, k]
Sum[(k^2 + 1) k!, {k, 1, n}]

Print["Apery's recurrence: the telescoper and its certificate"]
apery = Binomial[n, k]^2 Binomial[n + k, k]^2;
{operator, certificate} = HypergeometricTelescoper[apery, k, n, s, Certificate -> True]

Print["Divided by the term, the certificate's claim is an identity of rational functions"]
stepInN = ((n + k + 1)/(n - k + 1))^2;
stepInK = ((n - k) (n + k + 1)/(k + 1)^2)^2;
r = certificate/apery;
applied = operator /. {s^2 -> stepInN (stepInN /. n -> n + 1), s -> stepInN};
Together[applied - (r /. k -> k + 1) stepInK + r]

Print["Summed over k, with the boundary terms proved to vanish"]
SumRecurrence[apery, {k, 0, n}, y[n]]

Print["Dixon's identity: a recurrence of order 1, and its solution"]
dixon = (-1)^k Binomial[n + b, n + k] Binomial[b + c, b + k] Binomial[c + n, c + k];
SumRecurrence[dixon, {k, -n, n}, y[n]]
Sum[dixon, {k, -n, n}]

Print["Bounds that are not natural, and small n that the general form misses"]
Sum[k Binomial[2 n, k], {k, 0, n}]
Sum[(-1)^k k Binomial[n, k], {k, 0, n}]
Sum[Binomial[n - k, k], {k, 0, Floor[n/2]}, Assumptions -> n >= 0]

Print["Series: in closed form if a known one is contiguous, and else by name"]
Sum[k 2^k/Binomial[2 k, k], {k, 1, Infinity}]
Sum[Pochhammer[a, k] Pochhammer[b, k]/(k! Pochhammer[c, k]), {k, 0, Infinity}]
series = Sum[(-1)^(k - 1)/(k^3 Binomial[2 k, k]), {k, 1, Infinity}]
N[5/2 series, 40]
