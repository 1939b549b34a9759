package org.discreteresidues.cli;

/**
 * The text of a script, and the name to blame in messages.
 *
 * @param guessed whether the bytes were no Unicode, so that letters beyond ASCII are a guess
 */
record Script(String name, String text, boolean guessed) {
  Script {
    text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** "name:line:column: problem", for an offset in the text. */
  String locate(int offset, String problem) {
    int at = Math.min(offset, text.length());
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return name + ":" + line + ":" + (at - text.lastIndexOf('\n', at - 1)) + ": " + problem;
  }

  ScriptException error(int offset, String problem) {
    return new ScriptException(locate(offset, problem), false);
  }
}
