package guiximport.scheme;

import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;

/** Reads Guile's syntax, with Guix's G-expressions. Nothing is evaluated. */
public final class SexpReader {
  private enum Mode {
    CODE,
    CODE_AND_COMMENTS,
    EMACS_LISP
  }

  private final Cursor in;
  private final Mode mode;

  private SexpReader(String text, Mode mode) {
    this.in = new Cursor(text);
    this.mode = mode;
    in.eat("\uFEFF");
  }

  /** The top-level forms of a text, with their places and without comments. */
  public static List<Syntax> read(String text) {
    return new SexpReader(text, Mode.CODE).topLevel();
  }

  /** The one expression that the text holds. */
  public static Sexp readOne(String text) {
    List<Syntax> forms = read(text);
    if (forms.size() != 1) {
      throw SyntaxException.at(
          text,
          forms.isEmpty() ? 0 : forms.get(1).start(),
          "expected one expression, found " + forms.size());
    }
    return forms.get(0).value();
  }

  /** The top-level forms, with line comments kept as items. */
  public static List<Sexp> readWithComments(String text) {
    return values(new SexpReader(text, Mode.CODE_AND_COMMENTS).topLevel());
  }

  /** Emacs Lisp data, in which brackets make vectors and {@code :key} is a symbol. */
  public static List<Sexp> readEmacsLisp(String text) {
    return values(new SexpReader(text, Mode.EMACS_LISP).topLevel());
  }

  private static List<Sexp> values(List<Syntax> nodes) {
    List<Sexp> values = new ArrayList<>(nodes.size());
    for (Syntax node : nodes) {
      values.add(node.value());
    }
    return values;
  }

  private List<Syntax> topLevel() {
    List<Syntax> forms = new ArrayList<>();
    for (skipBlanks(forms); !in.atEnd(); skipBlanks(forms)) {
      forms.add(datum());
    }
    return forms;
  }

  private void skipBlanks(List<Syntax> items) {
    int from = in.position();
    while (true) {
      in.skipWhile(c -> c == ' ' || (c >= '\t' && c <= '\r'));
      int start = in.position();
      if (in.peek() == ';') {
        in.skipWhile(c -> c != '\n');
        if (mode == Mode.CODE_AND_COMMENTS) {
          String text = in.since(start).replaceFirst("^;+ ?", "").stripTrailing();
          items.add(
              leaf(new Sexp.Comment(text, from > 0 && !in.since(from).contains("\n")), start));
        }
      } else if (in.peek() != '#' || mode == Mode.EMACS_LISP || !skipHashComment()) {
        return;
      }
    }
  }

  private boolean skipHashComment() {
    int start = in.position();
    if (in.eat("#;")) {
      in.nested(this::nextDatum);
    } else if (in.eat("#|")) {
      for (int open = 1; open > 0; ) {
        if (in.atEnd()) {
          throw in.errorAt(start, "expected '|#' to close this comment, found the end of the text");
        }
        if (in.eat("|#")) {
          open--;
        } else if (in.eat("#|")) {
          open++;
        } else {
          in.next();
        }
      }
    } else if (in.eat("#!")) {
      if (!(in.eat("r6rs") || in.eat("fold-case") || in.eat("no-fold-case"))) {
        in.takeUntil("!#");
      }
    }
    return in.position() > start;
  }

  private Syntax nextDatum() {
    skipBlanks(new ArrayList<>());
    return datum();
  }

  private Syntax datum() {
    int start = in.position();
    char first = in.peek();
    if (in.atEnd() || first == ')' || first == ']') {
      throw in.expected("an expression");
    }
    if (first == '(' || first == '[') {
      in.next();
      return in.nested(
          () -> sequence(start, first == '(' ? ')' : ']', first == '[' && mode == Mode.EMACS_LISP));
    }
    if (first == '"') {
      return leaf(Sexp.text(Atoms.readString(in, mode == Mode.EMACS_LISP)), start);
    }
    if (first == '#' || first == '\'' || first == '`' || first == ',') {
      for (Shorthand shorthand : Shorthand.values()) {
        if (in.eat(shorthand.prefix)) {
          Syntax head = leaf(Sexp.symbol(shorthand.head), start);
          Syntax operand = in.nested(this::nextDatum);
          return new Syntax(
              Sexp.list(head.value(), operand.value()),
              start,
              operand.end(),
              List.of(head, operand));
        }
      }
      if (in.eat("#(") || in.eat("#vu8(")) {
        return in.nested(() -> sequence(start, ')', true));
      }
    }
    return leaf(mode == Mode.EMACS_LISP ? Atoms.readLispAtom(in) : Atoms.readAtom(in), start);
  }

  private Syntax sequence(int start, char closing, boolean vector) {
    List<Syntax> items = new ArrayList<>();
    Syntax tail = null;
    for (skipBlanks(items); in.peek() != closing; skipBlanks(items)) {
      if (in.atEnd()) {
        throw in.errorAt(
            start, "expected '" + closing + "' to close this list, found the end of the text");
      }
      if (tail != null) {
        throw in.expected("'" + closing + "' after the tail of a dotted list");
      }
      if (!vector && in.peek() == '.' && Atoms.isDelimiter(in.peek(1))) {
        in.next();
        tail = nextDatum();
      } else {
        items.add(datum());
      }
    }
    in.next();
    List<Sexp> values = values(items);
    Sexp value =
        vector
            ? new Sexp.Vector(values)
            : new Sexp.Form(values, tail == null ? null : tail.value());
    if (tail != null) {
      items.add(tail);
    }
    return new Syntax(value, start, in.position(), items);
  }

  private Syntax leaf(Sexp value, int start) {
    return new Syntax(value, start, in.position(), List.of());
  }
}
