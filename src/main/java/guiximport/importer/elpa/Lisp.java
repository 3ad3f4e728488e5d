package guiximport.importer.elpa;

import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.text.SyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads plain values out of Emacs Lisp data. */
final class Lisp {
  private Lisp() {}

  /** The name of a symbol, or a string or number as text; else "". */
  static String text(@Nullable Sexp value) {
    return value instanceof Sexp.Symbol symbol
        ? symbol.name()
        : value instanceof Sexp.Text text
            ? text.value()
            : value instanceof Sexp.Literal number ? number.spelling() : "";
  }

  /** The one list that a text holds. */
  static Sexp list(String text, String expected) {
    List<Sexp> forms = SexpReader.readEmacsLisp(text);
    if (forms.size() != 1
        || !(forms.get(0) instanceof Sexp.Form)
        || forms.get(0).items().isEmpty()) {
      throw new SyntaxException(1, 1, "expected " + expected + ", found something else");
    }
    return forms.get(0);
  }

  /** The text up to the end of its first list. All of it if that is never closed. */
  static String firstList(String text) {
    int depth = 0;
    for (int at = 0; at < text.length(); at = tokenEnd(text, at)) {
      if (text.charAt(at) == '(') {
        depth++;
      } else if (text.charAt(at) == ')' && --depth == 0) {
        return text.substring(0, at + 1);
      }
    }
    return text;
  }

  /** The end of the comment, string or character literal that starts here; else the next place. */
  static int tokenEnd(String text, int start) {
    char first = text.charAt(start);
    int end = start + 1;
    if (first == ';') {
      end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
    if (first == '"') {
      while (end < text.length() && text.charAt(end) != '"') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      end++;
    } else if (first == '\\') {
      end++;
    } else if (first == '?' && (start == 0 || " \t\n(['".indexOf(text.charAt(start - 1)) >= 0)) {
      end += text.startsWith("\\", end) ? 2 : 1;
    }
    return Math.min(end, text.length());
  }
}
