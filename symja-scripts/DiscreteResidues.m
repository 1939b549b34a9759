(* Loads symja-residues into a running Symja: Get["path/to/DiscreteResidues.m"].
   The plugin jar lies beside this file, or in the target folder of the checkout. *)

Module[{folder},
  folder = StringDrop[$InputFileName, -StringLength[FileNameTake[$InputFileName]]];
  (* Symja has no test for a file, but a class path may name one that is not there. *)
  AddToClassPath[folder <> "symja-residues-plugin.jar", folder <> "../target/symja-residues-plugin.jar"];
  If[JavaObjectQ[Quiet[JavaNew["org.discreteresidues.symja.PluginLoader"]]],
    Null,
    Print["symja-residues-plugin.jar was not found. Run mvn package in the checkout, or put the jar beside " <> $InputFileName];
    $Failed]]
