package guiximport.print;

import static java.util.stream.Collectors.joining;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Prints a {@code manifest.scm}: the new definitions, and an environment of what was asked for. */
public final class ManifestWriter {
  private ManifestWriter() {}

  /** {@code ecosystem} names the importer, whose interpreter is added. */
  public static String text(Closure closure, String ecosystem, Style wanted, Catalog catalog) {
    Style style = wanted.inModule("");
    List<Sexp> forms =
        new ArrayList<>(
            ModuleWriter.forms(closure.definitions(), style).stream()
                .map(ManifestWriter::inScript)
                .toList());
    NavigableSet<String> modules = Imports.needed(forms, closure.definitions(), style, catalog);
    Set<String> variables = new TreeSet<>();
    ModuleWriter.packages(closure.definitions()).stream()
        .filter(Definition::requested)
        .map(Definition::variable)
        .forEach(variables::add);
    closure
        .satisfied()
        .forEach(
            input -> {
              variables.add(input.variable());
              modules.add(input.module());
            });
    List<Sexp> packages = new ArrayList<>(variables.stream().map(Sexp::symbol).toList());
    String interpreter =
        Table.pairs(ManifestWriter.class, "interpreters.tsv")
            .get(ecosystem.equals("stackage") ? "hackage" : ecosystem);
    if (interpreter != null && !variables.contains(interpreter)) {
      Optional<Entry> entry = catalog.find(interpreter).filter(known -> !known.module().isEmpty());
      modules.add(entry.map(Entry::module).orElse("gnu packages"));
      packages.add(
          0,
          entry
              .map(known -> Sexp.symbol(known.variable()))
              .orElse(Sexp.call("specification->package", Sexp.text(interpreter))));
    }
    forms.add(Sexp.call("packages->manifest", Sexp.call("list", packages)));
    modules.add("guix profiles");
    modules.remove("");
    NavigableSet<String> licenses = Imports.licenses(closure.definitions());
    Stream<Sexp> clauses =
        Stream.concat(
            licenses.isEmpty()
                ? Stream.of()
                : Stream.of(Imports.licenseClause(style.licensePrefix(), licenses)),
            modules.stream().map(Imports::name));
    return clauses.map(Imports::oneLine).collect(joining("\n             ", "(use-modules ", ")\n"))
        + forms.stream().map(form -> "\n" + Printer.print(form) + "\n").collect(joining());
  }

  /** {@code cargo-inputs} looks its table up in a module, which a script is not. */
  private static Sexp inScript(Sexp form) {
    if (form.head().equals("cargo-inputs")) {
      return Sexp.call(CargoWriter.LOOKUP, form.rest());
    }
    return form instanceof Sexp.Form list
        ? new Sexp.Form(list.items().stream().map(ManifestWriter::inScript).toList(), list.tail())
        : form;
  }
}
