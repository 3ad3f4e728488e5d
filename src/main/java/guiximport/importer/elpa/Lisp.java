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
}
