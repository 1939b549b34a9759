package org.discreteresidues.cli;

import java.util.Map;
import java.util.Optional;

/** What typeset mathematics means in plain syntax. */
final class Typography {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String PLAIN_SUPERSCRIPTS = "0123456789-+";

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("−–‐‑－", "-"),
          Map.entry("×·⋅∗∙\u2062", "*"),
          Map.entry("÷∕⁄", "/"),
          Map.entry("→\uf522", "->"),
          Map.entry("≤⩽", "<="),
          Map.entry("≥⩾", ">="),
          Map.entry("≠", "!="),
          Map.entry("\uf431", "=="),
          Map.entry("∞", " Infinity "),
          Map.entry("π", " Pi "),
          Map.entry("ⅈ\uf74e", " I "),
          Map.entry("ⅇ\uf74d", " E "),
          Map.entry("µ", "μ"),
          Map.entry("\u200b\u200c\u200d\u2060\u2061\ufeff\u00ad\u001a", ""));

  private Typography() {}

  /** The plain spelling of a character beyond ASCII; empty if it has no one meaning. */
  static Optional<String> spell(int c) {
    if (Character.isSpaceChar(c)) {
      return Optional.of(" ");
    }
    Optional<String> listed =
        SPELLINGS.entrySet().stream()
            .filter(entry -> entry.getKey().indexOf(c) >= 0)
            .map(Map.Entry::getValue)
            .findAny();
    if (listed.isPresent()
        || !Character.isLetter(c)
        || Character.getType(c) == Character.MODIFIER_LETTER) {
      return listed;
    }
    // The italic letters of a typeset formula stand for the plain ones.
    boolean styled = Character.isSupplementaryCodePoint(c) || c == 'ℎ';
    String letter =
        styled
            ? java.text.Normalizer.normalize(Character.toString(c), java.text.Normalizer.Form.NFKC)
            : Character.toString(c);
    return Optional.of(letter.equals("π") ? " Pi " : letter);
  }

  /** The digit or sign that a superscript shows. */
  static Optional<Character> superscript(int c) {
    int index = SUPERSCRIPTS.indexOf(c);
    return index < 0 ? Optional.empty() : Optional.of(PLAIN_SUPERSCRIPTS.charAt(index));
  }

  /** The text that a name such as Alpha, from \[Alpha], stands for. */
  static Optional<String> named(String name) {
    return Optional.ofNullable(
        org.matheclipse.parser.client.Characters.NamedCharactersMap.get(name));
  }
}
