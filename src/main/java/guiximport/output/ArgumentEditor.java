package guiximport.output;

import guiximport.catalog.PackageForm;
import guiximport.model.Release;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.text.VersionOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps in step the two arguments that are facts of one version, not choices of the packager. */
record ArgumentEditor(Splice splice, PackageForm form, Consumer<String> warnings) {
  /** Returns whether a compiler's variable was written. */
  boolean follow(Release release) {
    set("cabal-revision", release.arguments().get("cabal-revision"));
    Sexp compiler = release.arguments().get("go");
    Optional<String> current =
        form.argument("go").map(value -> Printer.print(value.value()).replace(",", ""));
    boolean raised =
        compiler != null
            && current
                .filter(name -> VersionOrder.compare(name, Printer.print(compiler)) >= 0)
                .isEmpty();
    if (raised) {
      set("go", compiler);
    }
    return raised;
  }

  private void set(String keyword, @Nullable Sexp value) {
    Optional<Syntax> field = form.body().field("arguments");
    Optional<Syntax> old = form.argument(keyword);
    List<Syntax> items = form.arguments().map(Syntax::children).orElse(List.of());
    String style = form.field("arguments").map(Syntax::head).orElse("");
    if (value == null) {
      if (old.isPresent() && items.size() <= (style.equals("list") ? 3 : 2)) {
        splice.remove(field.orElseThrow().start(), field.orElseThrow().end());
      } else {
        old.ifPresent(
            stale -> splice.remove(items.get(items.indexOf(stale) - 1).start(), stale.end()));
      }
    } else if (field.isEmpty() && form.parent().isEmpty()) {
      splice.addField(
          form.body().field("build-system").orElse(form.body().field("source").orElseThrow()),
          Sexp.call("arguments", Sexp.call("list", Sexp.keyword(keyword), value)));
    } else {
      Optional<Sexp> spelt = within(style, value);
      Syntax last = items.isEmpty() ? null : items.get(items.size() - 1);
      if (spelt.isEmpty() || last == null) {
        warnings.accept(
            "its arguments are not a plain list; please set #:"
                + keyword
                + " "
                + Imports.oneLine(value));
      } else if (old.isPresent()) {
        splice.replace(
            old.get(), Printer.print(spelt.get(), splice.column(old.get().start()), List.of()));
      } else {
        Syntax first =
            items.stream()
                .filter(item -> item.value() instanceof Sexp.Keyword)
                .findFirst()
                .orElse(last);
        String text =
            "#:"
                + keyword
                + " "
                + Printer.print(
                    spelt.get(), splice.column(first.start()) + keyword.length() + 3, List.of());
        if (first.value() instanceof Sexp.Keyword) {
          splice.insert(first.start(), text + splice.alignedWith(first.start()));
        } else {
          splice.insert(last.end(), " " + text);
        }
      }
    }
  }

  /** How a value is written in a list that is built by {@code list}, or quoted. */
  private static Optional<Sexp> within(String style, Sexp value) {
    if (style.equals("list")) {
      return Optional.of(value);
    }
    if (style.endsWith("quote") && value.head().equals("quote")) {
      return Optional.of(value.rest().get(0));
    }
    return style.equals("quasiquote") ? Optional.of(Sexp.call("unquote", value)) : Optional.empty();
  }
}
