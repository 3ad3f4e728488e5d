package guiximport.scheme;

import guiximport.text.Cursor;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The spelling of strings, symbols and other atoms, in both directions. */
final class Atoms {
  private static final String REAL =
      "(?:(?:\\d++/\\d++|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[esfdl][-+]?\\d++)?)#*+|inf\\.0|nan\\.0)";
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?!inf|nan)[-+]?" + REAL + "(?:@[-+]?" + REAL + "|[-+]" + REAL + "?i|i)?|[-+]i",
          Pattern.CASE_INSENSITIVE);
  private static final String SYMBOL_PUNCTUATION = "!$%&*+-./:<=>?@^_~";

  private Atoms() {}

  static boolean isDelimiter(int c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || c == '('
        || c == ')'
        || c == '['
        || c == ']'
        || c == '"'
        || c == ';';
  }

  static Sexp readAtom(Cursor in) {
    int start = in.position();
    if (in.eat("#:")) {
      return Sexp.keyword(
          in.sees("#{") ? readExtendedSymbol(in) : in.takeWhile(c -> !isDelimiter(c)));
    }
    if (in.sees("#{")) {
      return Sexp.symbol(readExtendedSymbol(in));
    }
    if (in.eat("#\\")) {
      in.next();
    }
    in.skipWhile(c -> !isDelimiter(c));
    String token = in.since(start);
    return switch (token) {
      case "#true" -> Sexp.bool(true);
      case "#false" -> Sexp.bool(false);
      default ->
          token.startsWith("#") || isNumber(token) ? new Sexp.Literal(token) : Sexp.symbol(token);
    };
  }

  static Sexp readLispAtom(Cursor in) {
    StringBuilder token = new StringBuilder();
    if (in.peek() == '?' && in.peek(1) != '\\') {
      token.append(in.next()).append(in.next());
    }
    while (!in.atEnd() && !isDelimiter(in.peek())) {
      in.eat("\\");
      token.append(in.next());
    }
    return isNumber(token.toString())
        ? new Sexp.Literal(token.toString())
        : Sexp.symbol(token.toString());
  }

  private static boolean isNumber(String token) {
    return !token.isEmpty() && token.charAt(0) <= '9' && NUMBER.matcher(token).matches();
  }

  private static String readExtendedSymbol(Cursor in) {
    in.expect("#{");
    StringBuilder name = new StringBuilder();
    while (!in.eat("}#")) {
      if (in.eat("\\x")) {
        name.appendCodePoint(codePoint(in, in.takeUntil(";")));
      } else {
        in.eat("\\");
        name.append(in.next());
      }
    }
    return name.toString();
  }

  static String readString(Cursor in, boolean lisp) {
    int start = in.position();
    in.next();
    StringBuilder text = new StringBuilder();
    while (true) {
      text.append(in.takeWhile(c -> c != '"' && c != '\\'));
      if (in.atEnd()) {
        throw in.errorAt(start, "expected '\"' to close this string, found the end of the text");
      }
      if (in.next() == '"') {
        return text.toString();
      }
      char escape = in.next();
      int control = "0abtnvfr".indexOf(escape);
      if (control >= 0) {
        text.append("\0\007\b\t\n\013\f\r".charAt(control));
      } else if (escape == 'u' || (!lisp && (escape == 'x' || escape == 'U'))) {
        int digits = in.position();
        in.moveTo(digits + (escape == 'x' ? 2 : escape == 'u' ? 4 : 6));
        text.appendCodePoint(codePoint(in, in.since(digits)));
      } else if (escape != '\n') {
        text.append(escape);
      }
    }
  }

  private static int codePoint(Cursor in, String hex) {
    if (!hex.matches("\\p{XDigit}{1,6}")
        || !Character.isValidCodePoint(Integer.parseInt(hex, 16))) {
      throw in.error("expected a character's hexadecimal code in the escape before this");
    }
    return Integer.parseInt(hex, 16);
  }

  static String writeSymbol(String name) {
    boolean plain =
        !name.isEmpty()
            && !name.equals(".")
            && name.charAt(0) != ':'
            && !Character.isDigit(name.charAt(0))
            && !isNumber(name);
    for (int i = 0; plain && i < name.length(); i++) {
      plain = isPlain(name.charAt(i));
    }
    // The leading @ of a name would merge with a preceding , or #$ prefix.
    if (plain && (name.charAt(0) != '@' || name.equals("@") || name.equals("@@"))) {
      return name;
    }
    StringBuilder escaped = new StringBuilder("#{");
    name.codePoints()
        .forEach(
            c -> {
              if (isPlain(c) || c == '#') {
                escaped.appendCodePoint(c);
              } else {
                escaped.append("\\x").append(Integer.toHexString(scalar(c))).append(';');
              }
            });
    return escaped.append("}#").toString();
  }

  private static boolean isPlain(int c) {
    return (c < 128 && Character.isLetterOrDigit(c)) || SYMBOL_PUNCTUATION.indexOf(c) >= 0;
  }

  /** In {@code prose}, line breaks and tabs stand for themselves. */
  static String writeString(String value, boolean prose) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i += Character.charCount(value.codePointAt(i))) {
      int c = scalar(value.codePointAt(i));
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c == '\n' || c == '\t') {
        out.append(prose ? Character.toString(c) : c == '\n' ? "\\n" : "\\t");
      } else if (c < 0x20 || (Character.isISOControl(c) && !prose)) {
        out.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }

  /** Half a surrogate pair is no character, and Guile refuses it. */
  private static int scalar(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE ? 0xFFFD : c;
  }
}
