package org.discreteresidues.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a script into its top-level expressions. As in Mathematica, a line ends one unless a bracket
 * is open or an operator waits for its right side. Comments go, and typography becomes plain.
 */
final class Splitter {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  /** The signs beyond ASCII that are taken from a file whose code page is a guess. */
  private static final String SAFE_TO_GUESS = "\u00a0×÷²³¹–·";

  /** Code that ends in an operator with no right side yet. */
  private static final Pattern WAITING =
      Pattern.compile("(?s).*([*/^=<>|,@~:?]|(?<!\\+)\\+|(?<!-)-|&&|(?<![\\d_=])\\.)$(?<!\\|>)");

  private static final Pattern CALLABLE = Pattern.compile("([\\p{L}$#][\\p{L}\\d$]*|[)\\]}'_])$");
  private static final Pattern NAMED = Pattern.compile("\\\\\\[(\\w+)]");

  private final Script script;
  private final String text;
  private final StringBuilder code = new StringBuilder();
  private final List<Integer> origins = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private final boolean relaxed;

  /** For each open round bracket, whether it groups; the others hold the arguments of a call. */
  private final Deque<Boolean> grouping = new ArrayDeque<>();

  private boolean closedGroup;
  private int at;

  Splitter(Script script, boolean relaxed) {
    this.script = script;
    this.relaxed = relaxed;
    text = script.text();
    at = text.startsWith("#!") ? (text + "\n").indexOf('\n') : 0;
  }

  /** The next expression; empty at the end of the script. */
  Optional<Statement> next() {
    code.setLength(0);
    origins.clear();
    while (at < text.length()) {
      if (text.charAt(at) == '\n' && open.isEmpty() && !code.isEmpty() && !isWaiting()) {
        break;
      }
      step();
    }
    if (!open.isEmpty()) {
      throw incomplete(open.peek(), "this " + text.charAt(open.peek()) + " is never closed");
    }
    if (isWaiting()) {
      throw incomplete(
          origins.get(code.toString().stripTrailing().length() - 1),
          "the expression breaks off after this operator");
    }
    return code.isEmpty()
        ? Optional.empty()
        : Optional.of(new Statement(script, code.toString(), List.copyOf(origins)));
  }

  private boolean isWaiting() {
    return WAITING.matcher(tail(3)).matches();
  }

  private ScriptException incomplete(int offset, String problem) {
    return new ScriptException(script.locate(offset, "syntax error: " + problem), true);
  }

  private void step() {
    int c = text.codePointAt(at);
    if (text.startsWith("(*", at)) {
      comment();
    } else if (c == '"' || c == '“') {
      string(c == '"' ? '"' : '”');
    } else if (text.startsWith("\\\n", at)) {
      at += 2;
    } else if (text.startsWith("\\[", at)) {
      named();
    } else if (Typography.superscript(c).isPresent()) {
      exponent();
    } else {
      character(c);
      at += Character.charCount(c);
    }
  }

  private void character(int c) {
    followBrackets(c);
    if (c < 127 && (c >= ' ' || Character.isWhitespace(c))) {
      emit(Character.isWhitespace(c) ? " " : Character.toString(c), at);
      return;
    }
    if (script.guessed() && c > 127 && SAFE_TO_GUESS.indexOf(c) < 0) {
      throw script.error(
          at, "the file is not UTF-8, so this character is unknown; save it as UTF-8");
    }
    emit(Typography.spell(c).orElseThrow(() -> ambiguous(c)), at);
  }

  private ScriptException ambiguous(int c) {
    return script.error(
        at,
        String.format(
            Locale.ROOT,
            "syntax error: %s (U+%04X) has no one meaning here; type it in plain syntax",
            Character.isISOControl(c) ? "a control character" : Character.toString(c),
            c));
  }

  /** The brackets of an association, {@code <|} and {@code |>}, count at their second character. */
  private void followBrackets(int c) {
    if (OPENING.indexOf(c) >= 0 || text.startsWith("<|", at - 1)) {
      open.push(at);
    } else if (CLOSING.indexOf(c) >= 0) {
      if (!isInside(OPENING.charAt(CLOSING.indexOf(c)))) {
        throw script.error(at, "syntax error: this " + (char) c + " matches no open bracket");
      }
      open.pop();
    } else if (text.startsWith("|>", at - 1) && isInside('|')) {
      open.pop();
    }
    if (c == '(') {
      openRound();
    } else if (c == ')') {
      closedGroup = grouping.pop();
    }
  }

  private boolean isInside(char bracket) {
    return !open.isEmpty() && text.charAt(open.peek()) == bracket;
  }

  /** Symja's parser reads (a)(b)^2 as ((a)(b))^2. With the product spelled out, it does not. */
  private void openRound() {
    String before = tail(64);
    boolean product = before.endsWith(")") && closedGroup;
    if (product) {
      emit("*", at);
    }
    grouping.push(!relaxed || product || !CALLABLE.matcher(before).find());
  }

  /** The last characters of the code, without the blanks after them. */
  private String tail(int length) {
    int end = code.length();
    while (end > 0 && code.charAt(end - 1) == ' ') {
      end--;
    }
    return code.substring(Math.max(0, end - length), end);
  }

  private void emit(String plain, int origin) {
    String kept = code.isEmpty() ? plain.stripLeading() : plain;
    code.append(kept);
    for (int i = 0; i < kept.length(); i++) {
      origins.add(origin);
    }
  }

  private void comment() {
    int start = at;
    int depth = 0;
    do {
      if (at >= text.length()) {
        throw incomplete(start, "this comment is never closed");
      }
      int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0);
    emit(" ", start);
  }

  private void string(char closing) {
    int start = at++;
    emit("\"", start);
    while (at < text.length() && text.charAt(at) != closing) {
      int length = text.charAt(at) == '\\' && at + 1 < text.length() ? 2 : 1;
      emit(
          text.charAt(at) == '\n'
              ? "\\n"
              : text.charAt(at) == '"' ? "\\\"" : text.substring(at, at + length),
          at);
      at += length;
    }
    if (at >= text.length()) {
      throw incomplete(start, "this string is never closed");
    }
    emit("\"", at++);
  }

  private void named() {
    Matcher name = NAMED.matcher(text).region(at, text.length());
    String meaning =
        (name.lookingAt() ? Typography.named(name.group(1)) : Optional.<String>empty())
            .orElseThrow(() -> script.error(at, "syntax error: unknown character name"));
    // Operators that have no plain spelling here, such as \[Element], are Symja's to read.
    emit(Typography.spell(meaning.codePointAt(0)).orElse(name.group()), at);
    at = name.end();
  }

  private void exponent() {
    int start = at;
    StringBuilder digits = new StringBuilder();
    for (; at < text.length() && Typography.superscript(text.charAt(at)).isPresent(); at++) {
      digits.append(Typography.superscript(text.charAt(at)).orElseThrow());
    }

    emit("^(" + digits + ") ", start);
    closedGroup = true;
  }
}
