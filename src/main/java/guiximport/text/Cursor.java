package guiximport.text;

import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** A position in a text, with the steps that every hand-written parser takes. */
public final class Cursor {
  /** Deeper nesting is refused, so that recursive parsers cannot overflow the stack. */
  public static final int MAX_DEPTH = 200;

  private final String text;
  private int position;
  private int depth;

  public Cursor(String text) {
    this.text = text;
  }

  public int position() {
    return position;
  }

  public void moveTo(int offset) {
    position = Math.min(offset, text.length());
  }

  public boolean atEnd() {
    return position >= text.length();
  }

  /** The next character, or NUL at the end. */
  public char peek() {
    return peek(0);
  }

  public char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
  }

  public char next() {
    if (atEnd()) {
      throw expected("more text");
    }
    return text.charAt(position++);
  }

  public boolean sees(String expected) {
    return text.startsWith(expected, position);
  }

  /** Steps over {@code expected} if it comes next. */
  public boolean eat(String expected) {
    boolean found = sees(expected);
    if (found) {
      position += expected.length();
    }
    return found;
  }

  public void expect(String expected) {
    if (!eat(expected)) {
      throw expected("'" + expected + "'");
    }
  }

  public String takeWhile(IntPredicate wanted) {
    int start = position;
    skipWhile(wanted);
    return since(start);
  }

  public void skipWhile(IntPredicate unwanted) {
    while (position < text.length() && unwanted.test(text.charAt(position))) {
      position++;
    }
  }

  public void skipSpace() {
    skipWhile(Character::isWhitespace);
  }

  /** The text up to {@code closing}, which is stepped over too. */
  public String takeUntil(String closing) {
    int end = text.indexOf(closing, position);
    if (end < 0) {
      throw error("expected a closing '" + closing + "', found the end of the text");
    }
    String taken = text.substring(position, end);
    position = end + closing.length();
    return taken;
  }

  public String since(int start) {
    return text.substring(start, position);
  }

  /** Runs one level of a recursive rule. */
  public <T> T nested(Supplier<T> rule) {
    if (depth >= MAX_DEPTH) {
      throw error("nested more than " + MAX_DEPTH + " levels deep");
    }
    depth++;
    try {
      return rule.get();
    } finally {
      depth--;
    }
  }

  public SyntaxException expected(String what) {
    String found =
        atEnd()
            ? "the end of the text"
            : peek() == '\n'
                ? "the end of the line"
                : "'" + Character.toString(text.codePointAt(position)) + "'";
    return error("expected " + what + ", found " + found);
  }

  public SyntaxException error(String reason) {
    return errorAt(position, reason);
  }

  public SyntaxException errorAt(int offset, String reason) {
    return SyntaxException.at(text, offset, reason);
  }
}
