package guiximport.edit;

import guiximport.catalog.Index;
import guiximport.catalog.ModuleScanner;
import guiximport.catalog.PackageForm;
import guiximport.print.Imports;
import guiximport.print.Style;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.scheme.Syntax;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a user's module, with its top-level forms. */
public record SchemeFile(String text, List<Syntax> forms) {
  public static SchemeFile parse(String text, String name) {
    return new SchemeFile(text, SyntaxException.in(name, () -> SexpReader.read(text)));
  }

  /** The {@code define-module} form, or else a script's {@code use-modules}. */
  Optional<Syntax> header() {
    return first("define-module").or(() -> first("use-modules"));
  }

  Optional<Syntax> first(String head) {
    return forms.stream()
        .filter(form -> form.head().equals(head) && form.children().size() > 1)
        .findFirst();
  }

  /** Every imported module's clause, in any of the places where one can stand. */
  List<Syntax> importClauses() {
    List<Syntax> clauses = new ArrayList<>();
    for (Syntax form : forms) {
      List<Syntax> items = form.children();
      for (int i = 1; i < items.size(); i++) {
        if (form.head().equals("use-modules")
            || (form.head().equals("define-module")
                && isOption(items.get(i - 1).value(), "use-module"))) {
          clauses.add(items.get(i));
        }
      }
    }
    return clauses;
  }

  static boolean isOption(Sexp item, String name) {
    return item.equals(Sexp.keyword(name)) || item.equals(Sexp.symbol(":" + name));
  }

  /** The module that an import clause names. */
  static String moduleOf(Sexp clause) {
    return Imports.nameOf(hasOptions(clause) ? clause.items().get(0) : clause);
  }

  static boolean hasOptions(Sexp clause) {
    return !clause.items().isEmpty() && clause.items().get(0) instanceof Sexp.Form;
  }

  static Optional<Sexp> option(Sexp clause, String name) {
    List<Sexp> items = clause.items();
    return IntStream.range(1, items.size())
        .filter(i -> isOption(items.get(i - 1), name))
        .mapToObj(items::get)
        .findFirst();
  }

  /** The prefix that an import clause puts on its variables. */
  static String prefixOf(Sexp clause) {
    Optional<Sexp> prefix =
        option(clause, "prefix")
            .or(
                () ->
                    option(clause, "renamer")
                        .filter(renamer -> renamer.head().equals("symbol-prefix-proc"))
                        .flatMap(
                            renamer ->
                                renamer.rest().stream()
                                    .flatMap(quoted -> quoted.rest().stream())
                                    .findFirst()));
    return prefix.orElse(Sexp.bool(false)) instanceof Sexp.Symbol symbol ? symbol.name() : "";
  }

  /** The style of this file. The wanted licence prefix counts only if it imports no licences. */
  public Style style(Style wanted) {
    String prefix =
        importClauses().stream()
            .map(Syntax::value)
            .filter(clause -> moduleOf(clause).equals(Imports.LICENSES))
            .map(SchemeFile::prefixOf)
            .max(Comparator.comparing(String::length))
            .orElse(wanted.licensePrefix());
    return new Style(prefix, module(), wanted.specifications());
  }

  public Set<String> variables() {
    return forms.stream()
        .flatMap(form -> PackageForm.variableOf(form).stream())
        .collect(Collectors.toSet());
  }

  public Optional<PackageForm> packageNamed(String variable) {
    return packages().stream().filter(form -> form.variable().equals(variable)).findFirst();
  }

  public List<PackageForm> packages() {
    return PackageForm.allIn(forms);
  }

  /** Its module's name without parentheses, or "". */
  public String module() {
    return first("define-module")
        .map(form -> Imports.nameOf(form.children().get(1).value()))
        .orElse("");
  }

  /** The packages that this file defines. */
  public Index index() {
    return new ModuleScanner().add(forms, true).index();
  }
}
