package guiximport.edit;

import guiximport.catalog.PackageForm;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sets and removes the keyword arguments of a definition, in whichever way its list is written. */
record ArgumentEditor(Splice splice, PackageForm form) {
  /**
   * Takes a value as {@code (list ...)} would hold it. Returns false if the arguments are no plain
   * list.
   */
  boolean set(String keyword, Sexp value, String comment) {
    if (form.field("arguments").isEmpty() && form.parent().isEmpty()) {
      List<Sexp> items =
          new ArrayList<>(comment.isEmpty() ? List.of() : List.of(Sexp.comment(comment)));
      items.addAll(List.of(Sexp.keyword(keyword), value));
      splice.addField(
          form.body().field("build-system").or(() -> form.body().field("source")).orElseThrow(),
          Sexp.call("arguments", Sexp.call("list", items)));
      return true;
    }
    Optional<Sexp> spelt = spelling(value);
    if (spelt.isEmpty()) {
      return false;
    }
    Optional<Syntax> old = form.argument(keyword);
    if (old.isPresent()) {
      comment(keyword, comment);
      splice.replace(
          old.get(), Printer.print(spelt.get(), splice.column(old.get().start()), List.of()));
    } else {
      add(keyword, spelt.get(), comment);
    }
    return true;
  }

  /** Puts a comment above an argument that is there. */
  void comment(String keyword, String comment) {
    items().stream()
        .filter(item -> item.value().equals(Sexp.keyword(keyword)))
        .findFirst()
        .ifPresent(item -> splice.commentAbove(item.start(), comment));
  }

  void remove(String keyword) {
    Optional<Syntax> old = form.argument(keyword);
    List<Syntax> items = items();
    if (old.isPresent() && items.size() <= (style().equals("list") ? 3 : 2)) {
      Syntax field = form.body().field("arguments").orElseThrow();
      splice.remove(field.start(), field.end());
    } else {
      old.ifPresent(
          stale -> splice.remove(items.get(items.indexOf(stale) - 1).start(), stale.end()));
    }
  }

  /**
   * Short values go first and the phases last, as is the custom; others go just above the phases.
   */
  private void add(String keyword, Sexp value, String comment) {
    Syntax list = form.arguments().orElseThrow();
    List<Syntax> keywords =
        items().stream().filter(item -> item.value() instanceof Sexp.Keyword).toList();
    int column =
        keywords.isEmpty()
            ? splice.column(list.start()) + 1
            : splice.column(keywords.get(0).start());
    String indent = "\n" + " ".repeat(column);
    boolean isCode = value.head().equals("gexp") || keyword.equals("phases");
    String text =
        (comment.isEmpty() ? "" : Printer.print(Sexp.comment(comment), column, List.of()) + indent)
            + "#:"
            + keyword
            + (isCode
                ? indent + Printer.print(value, column, List.of())
                : " " + Printer.print(value, column + keyword.length() + 3, List.of()));
    Optional<Syntax> next =
        keywords.stream()
            .filter(item -> !isCode || item.value().equals(Sexp.keyword("phases")))
            .findFirst();
    if (next.isPresent()) {
      splice.insert(splice.aboveComments(next.get().start()), text + indent);
    } else if (items().isEmpty()) {
      splice.insert(list.end() - 1, text);
    } else if (keywords.isEmpty()) {
      splice.insert(list.end() - 1, indent + text);
    } else {
      splice.append(list, indent + text);
    }
  }

  private List<Syntax> items() {
    return form.arguments().map(Syntax::children).orElse(List.of());
  }

  private String style() {
    return form.field("arguments").map(Syntax::head).orElse("");
  }

  /** How a value is written in a list that is built by {@code list}, or quoted. */
  private Optional<Sexp> spelling(Sexp value) {
    String style = style();
    if (style.equals("list")) {
      return Optional.of(value);
    }
    if (!style.equals("quote") && !style.equals("quasiquote")) {
      return Optional.empty();
    }
    if (value instanceof Sexp.Text || value instanceof Sexp.Literal) {
      return Optional.of(value);
    }
    if (value.head().equals("quote") || (value.head().equals("gexp") && !reachesOutside(value))) {
      return Optional.of(value.rest().get(0));
    }
    return style.equals("quasiquote") ? Optional.of(Sexp.call("unquote", value)) : Optional.empty();
  }

  /** Whether code has a {@code #$}, which only works within a G-expression. */
  static boolean reachesOutside(Sexp code) {
    return code.head().startsWith("ungexp")
        || code.items().stream().anyMatch(ArgumentEditor::reachesOutside);
  }
}
