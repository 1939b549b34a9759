(* The worked example that closes Arreche and Sitaula's
   "Computing discrete residues of rational functions". *)

f = 1/(x^3 (x + 2)^3 (x + 3) (x^2 + 1) (x^2 + 4 x + 5)^2);

Print["Algorithm 1: one function with simple poles for each order"]
{f1, f2, f3} = HermiteList[f, x]

Print["Algorithm 2: the shifts among the poles of f1"]
ShiftSet[Denominator[f1], x]

Print["The numerators of f1 over b0, b1, b2 and b3"]
ParFrac[f1, {(x + 3) (x^2 + 4 x + 5), x + 2, x^2 + 1, x}, x]

Print["Algorithm 3: the reduced form of f1"]
SimpleReduction[f1, x]

Print["Algorithm 4: the pairs {B, D} of orders 1, 2 and 3"]
DiscreteResidues[f, x]

Print["The residues of order 1 in the orbits of 0, I and -I"]
Table[DiscreteResidue[f, {x, a}], {a, {0, I, -I}}]

Print["They are not zero, so is f summable?"]
SummableQ[f, x]
