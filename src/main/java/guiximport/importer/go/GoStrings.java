package guiximport.importer.go;

import guiximport.text.Cursor;
import java.util.regex.Pattern;

/** Reads the string literals that Go source and go.mod share. */
final class GoStrings {

  /** What follows the backslash of a numeric escape, such as {@code x41}. */
  private static final Pattern NUMERIC_ESCAPE =
      Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5}|[0-3][0-7]{2}");

  private GoStrings() {}

  static boolean startsAt(Cursor in) {
    return in.peek() == '"' || in.peek() == '`';
  }

  /** An interpreted or raw string. */
  static String read(Cursor in) {
    if (in.eat("`")) {
      return in.takeUntil("`");
    }
    in.expect("\"");
    StringBuilder value = new StringBuilder();
    while (!in.eat("\"")) {
      char c = in.next();
      value.appendCodePoint(c == '\\' ? escape(in) : c);
    }
    return value.toString();
  }

  private static int escape(Cursor in) {
    int start = in.position();
    char kind = in.next();
    int simple = "abfnrtv\\\"".indexOf(kind);
    if (simple >= 0) {
      return "\007\b\f\n\r\t\013\\\"".charAt(simple);
    }
    in.moveTo(in.position() + (kind == 'U' ? 8 : kind == 'u' ? 4 : 2));
    String escape = in.since(start);
    if (!NUMERIC_ESCAPE.matcher(escape).matches()) {
      throw in.errorAt(start, "expected an escape sequence, found '" + kind + "'");
    }
    return Character.isDigit(kind)
        ? Integer.parseInt(escape, 8)
        : Integer.parseInt(escape.substring(1), 16);
  }
}
