(* Other shifts, and two variables. *)

Print["Summable in steps of 1, but not in steps of 2"]
{SummableQ[1/(x (x + 1)), x], SummableQ[1/(x (x + 1)), x -> x + 2]}

Print["Under x -> q x, the constant term is one more obstruction"]
DiscreteResidues[3 + 1/x + 1/(x - 1) - 1/(x - q), x -> q x]

Print["Sums that telescope in q^k"]
Sum[q^k/((1 - a q^k) (1 - a q^(k + 1))), {k, 0, n}]

Print["A recurrence in n for the sum over k, with its certificate"]
RationalTelescoper[1/(k (k + n)), k, n, s, Certificate -> True]

Print["No recurrence exists unless the poles lie on lines of rational slope"]
RationalTelescoper[1/(n^2 + k^2), k, n, s]
