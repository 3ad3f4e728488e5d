package guiximport.importer.pypi;

import java.util.ArrayList;
import java.util.List;

/** Splits Python source where its own tokenizer would end a statement. */
final class LogicalLines {
  /**
   * @param longStrings the text of its triple-quoted strings, which are empty in the code
   */
  record Line(int indent, String code, String longStrings) {}

  private final String text;
  private final boolean keepsLongStrings;
  private final List<Line> lines = new ArrayList<>();
  private final StringBuilder code = new StringBuilder();
  private final StringBuilder longStrings = new StringBuilder();
  private int at;
  private int indent;

  private LogicalLines(String text, boolean keepsLongStrings) {
    this.text = text;
    this.keepsLongStrings = keepsLongStrings;
  }

  static List<Line> of(String text) {
    return read(new LogicalLines(text, false));
  }

  /** The same with the long strings left in the code, for a reader that parses it. */
  static List<Line> withLongStrings(String text) {
    return read(new LogicalLines(text, true));
  }

  private static List<Line> read(LogicalLines scanner) {
    scanner.scan();
    return scanner.lines;
  }

  private void scan() {
    int depth = 0;
    boolean lineStart = true;
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (isOrdinary(next)) {
        lineStart = false;
        ordinaryRun();
      } else if (next == '#') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (next == '\n' && depth == 0) {
        finish();
        indent = 0;
        lineStart = true;
      } else if (next == ';' && depth == 0) {
        finish();
      } else if (next == '\\' && text.startsWith("\n", at)) {
        at++;
        space();
      } else if (Character.isWhitespace(next)) {
        indent += lineStart ? 1 : 0;
        space();
      } else if (next == '"' || next == '\'') {
        lineStart = false;
        string(next);
      } else {
        lineStart = false;
        depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 && depth > 0 ? -1 : 0;
        code.append(next);
      }
    }
    finish();
  }

  /** Most of a file is names, numbers and operators, which are copied a run at a time. */
  private void ordinaryRun() {
    int start = at - 1;
    while (at < text.length() && isOrdinary(text.charAt(at))) {
      at++;
    }
    code.append(text.substring(start, at));
  }

  private static boolean isOrdinary(char next) {
    return (next >= '^' && next <= 'z') || (next >= '*' && next <= 'Z' && next != ';');
  }

  private void space() {
    if (!code.isEmpty() && code.charAt(code.length() - 1) != ' ') {
      code.append(' ');
    }
  }

  /** Long strings hold documentation or sample code, which must not be taken for statements. */
  private void string(char quote) {
    int start = at - 1;
    String triple = String.valueOf(quote).repeat(3);
    boolean isLong = text.startsWith(triple, start);
    String closing = isLong ? triple : String.valueOf(quote);
    at = start + closing.length();
    while (at < text.length()
        && !text.startsWith(closing, at)
        && (isLong || text.charAt(at) != '\n')) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    at = Math.min(text.length(), at + (text.startsWith(closing, at) ? closing.length() : 0));
    if (keepsLongStrings) {
      code.append(text, start, at);
      return;
    }
    longStrings.append(text, start, isLong ? at : start);
    code.append(isLong ? "\"\"" : text.substring(start, at).replace('\n', ' '));
  }

  private void finish() {
    if (!code.isEmpty()) {
      lines.add(new Line(indent, code.toString().strip(), longStrings.toString()));
    }
    code.setLength(0);
    longStrings.setLength(0);
  }
}
