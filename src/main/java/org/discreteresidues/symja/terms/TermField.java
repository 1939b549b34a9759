package org.discreteresidues.symja.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Coordinates;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.FormulaWriter;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.convert.Writer;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.FibonacciForms;
import org.discreteresidues.symja.tidy.LerchForms;
import org.discreteresidues.symja.tidy.Phasors;
import org.discreteresidues.term.Term;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A term and its bounds, read into one field. A function of the bounds' symbols, such as
 * Floor[n/2], is a parameter of its own there, under a stand-in name.
 */
public record TermField<K>(
    Term<K> term,
    Coordinates<K> coordinates,
    Writer<K> writer,
    Map<IExpr, IExpr> meanings,
    Map<K, Ratio> ratios,
    Set<Family> families) {

  /** The coefficients get stand-ins too. */
  public static TermField<?> of(
      Reading reading,
      List<Quantity> bounds,
      Set<IExpr> coefficients,
      Quantities quantities,
      Facts facts) {
    Map<Atom, IExpr> names = new LinkedHashMap<>();
    Map<IExpr, IExpr> meanings = new HashMap<>();
    Function<Atom, IExpr> standIn =
        atom -> {
          IExpr meaning = quantities.write(atom);
          if (atom instanceof Atom.Symbol) {
            return meaning;
          }
          IExpr name = F.Dummy("n" + meanings.size());
          meanings.put(name, meaning);
          return name;
        };
    Function<Quantity, IExpr> named =
        quantity -> quantities.write(quantity, atom -> names.computeIfAbsent(atom, standIn));
    List<IExpr> generators = new ArrayList<>(bounds.stream().map(named).toList());
    Predicate<IExpr> isParameter =
        Expressions.among(coefficients)
            .or(part -> isParameter(part, reading.variable(), quantities));
    Function<IExpr, Optional<IExpr>> renaming =
        part ->
            isParameter.test(part)
                ? Optional.of(named.apply(quantities.read(part, facts)))
                : Optional.empty();
    List<IExpr> functions =
        reading.functions().stream().map(f -> Expressions.rewrite(f, renaming)).toList();
    generators.addAll(0, functions);
    generators.addAll(names.values());
    Map<IExpr, Ratio> ratios = new LinkedHashMap<>();
    reading
        .spelling()
        .ratios()
        .forEach((z, ratio) -> ratios.put(Expressions.rewrite(z, renaming), ratio));
    meanings.putAll(reading.spelling().standIns());
    Reading.Spelling spelling =
        new Reading.Spelling(ratios, meanings, reading.spelling().families());
    return over(
        InputField.of(generators, reading.variable(), quantities.engine()),
        new Reading(reading.variable(), functions, reading.assembly(), spelling),
        names);
  }

  private static boolean isParameter(IExpr part, ISymbol variable, Quantities quantities) {
    return !Predicates.isFieldOperation(part)
        && !part.equals(variable)
        && (quantities.isKnown(part) || Expressions.contains(part, quantities::isBound));
  }

  private static <K> TermField<K> over(
      InputField<K> input, Reading reading, Map<Atom, IExpr> names) {
    Map<Atom, K> parameters = new HashMap<>();
    names.forEach((atom, name) -> parameters.put(atom, input.reader().constant(name)));
    Term<K> term =
        reading.assembly().of(reading.functions().stream().map(input.reader()::function).toList());
    Reading.Spelling spelling = reading.spelling();
    Map<K, Ratio> ratios = new LinkedHashMap<>();
    spelling.ratios().forEach((z, ratio) -> ratios.putIfAbsent(input.reader().constant(z), ratio));
    return new TermField<>(
        term,
        new Coordinates<>(input.field(), parameters),
        input.writer(),
        spelling.standIns(),
        ratios,
        spelling.families());
  }

  /** The element in the user's terms, with phasors; not evaluated. */
  public IExpr constant(K element) {
    return Expressions.substitute(writer.constant(element), meanings);
  }

  /** The evaluated form, in the functions that the term was in. */
  public IExpr write(Formula<K> formula, boolean ofSeries, Knowledge knowledge) {
    Powers<K> powers = new Powers<>(this, knowledge);
    IExpr written =
        FormulaWriter.holdingLongNumbers(writer, powers, knowledge.engine()).write(formula);
    boolean ofWaves = ratios.values().stream().anyMatch(Ratio::isWave);
    IExpr form =
        new LerchForms(ofWaves, ofSeries, knowledge).of(Expressions.substitute(written, meanings));
    if (families.isEmpty() || Predicates.isUndefined(form)) {
      return form;
    }
    if (families.contains(Family.HYPERBOLIC)) {
      form = Phasors.asHyperbolic(form, knowledge);
    }
    return families.contains(Family.FIBONACCI) ? new FibonacciForms(knowledge).of(form) : form;
  }
}
