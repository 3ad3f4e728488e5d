package guiximport.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An S-expression. Shorthands are lists: {@code 'x} is {@code (quote x)}. */
public sealed interface Sexp {

  /** Any name at all: the printer escapes it if it must. */
  record Symbol(String name) implements Sexp {}

  /** A keyword, named without its {@code #:}. */
  record Keyword(String name) implements Sexp {}

  record Text(String value) implements Sexp {}

  /** A number, boolean or character, printed verbatim. Never made from upstream's text. */
  record Literal(String spelling) implements Sexp {}

  /** A list, which is dotted if it has a tail. */
  record Form(List<Sexp> items, @Nullable Sexp tail) implements Sexp {
    public Form {
      items = List.copyOf(items);
    }
  }

  record Vector(List<Sexp> items) implements Sexp {
    public Vector {
      items = List.copyOf(items);
    }
  }

  /** A comment, either on lines of its own or in the margin after the item before it. */
  record Comment(String text, boolean margin) implements Sexp {}

  static Sexp symbol(String name) {
    return new Symbol(name);
  }

  static Sexp keyword(String name) {
    return new Keyword(name);
  }

  static Sexp text(String value) {
    return new Text(value);
  }

  static Sexp number(long value) {
    return new Literal(Long.toString(value));
  }

  static Sexp bool(boolean value) {
    return new Literal(value ? "#t" : "#f");
  }

  static Sexp comment(String text) {
    return new Comment(text, false);
  }

  static Sexp list(Sexp... items) {
    return list(List.of(items));
  }

  static Sexp list(List<Sexp> items) {
    return new Form(items, null);
  }

  static Sexp pair(Sexp first, Sexp second) {
    return new Form(List.of(first), second);
  }

  /** The list {@code (head arguments...)}. */
  static Sexp call(String head, Sexp... arguments) {
    return call(head, List.of(arguments));
  }

  static Sexp call(String head, List<Sexp> arguments) {
    List<Sexp> items = new ArrayList<>(arguments.size() + 1);
    items.add(symbol(head));
    items.addAll(arguments);
    return list(items);
  }

  static Sexp quote(Sexp datum) {
    return call("quote", datum);
  }

  static Sexp gexp(Sexp code) {
    return call("gexp", code);
  }

  /** {@code #~(list "a" "b")}, as arguments that are lists of strings are written. */
  static Sexp stagedList(List<String> strings) {
    return gexp(call("list", strings.stream().map(Sexp::text).toList()));
  }

  /** The items of a list or vector; none for an atom. */
  default List<Sexp> items() {
    return List.of();
  }

  /** The name of a list's first symbol, else "". */
  default String head() {
    return this instanceof Form && !items().isEmpty() && items().get(0) instanceof Symbol symbol
        ? symbol.name()
        : "";
  }

  /** The items after the first. */
  default List<Sexp> rest() {
    return items().isEmpty() ? List.of() : items().subList(1, items().size());
  }

  /** This expression and all within it, outermost first. */
  default void walk(Consumer<Sexp> visitor) {
    visitor.accept(this);
    for (Sexp item : items()) {
      item.walk(visitor);
    }
    if (this instanceof Form form && form.tail() != null) {
      form.tail().walk(visitor);
    }
  }
}
