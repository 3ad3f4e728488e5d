package guiximport.print;

import static java.util.stream.Collectors.joining;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.BuildSystems;
import guiximport.model.Release;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.text.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the modules that definitions need. Names are written without their parentheses. */
public final class Imports {
  public static final String LICENSES = "guix licenses";

  private static final Map<String, String> PROVIDERS = providers();

  private Imports() {}

  /** The modules for some forms and the definitions they were made of, less the licences' one. */
  public static NavigableSet<String> needed(
      List<Sexp> forms, List<Definition> definitions, Style style, Catalog catalog) {
    NavigableSet<String> modules = new TreeSet<>();
    for (Sexp form : forms) {
      form.walk(
          part -> {
            if (part instanceof Sexp.Symbol symbol && PROVIDERS.containsKey(symbol.name())) {
              modules.add(PROVIDERS.get(symbol.name()));
            }
          });
    }
    for (Definition definition : ModuleWriter.packages(definitions)) {
      Release release = definition.release();
      modules.add(BuildSystems.module(release.buildSystem()));
      definition.inputs().stream()
          .filter(input -> input.isListed() && !style.specifications())
          .map(Input::module)
          .forEach(modules::add);
      definition.amendments().stream()
          .flatMap(amendment -> amendment.variables().stream())
          .forEach(variable -> catalog.find(variable).map(Entry::module).ifPresent(modules::add));
    }
    modules.remove("");
    return modules;
  }

  /** The licences that the definitions use, without a prefix. */
  public static NavigableSet<String> licenses(List<Definition> definitions) {
    return ModuleWriter.packages(definitions).stream()
        .flatMap(definition -> definition.release().licensing().licenses().stream())
        .map(license -> license instanceof Sexp.Symbol symbol ? symbol.name() : license.head())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Without a prefix only the licences used are taken, since some share a name with a package. */
  public static Sexp licenseClause(String prefix, Collection<String> used) {
    return prefix.isEmpty()
        ? Sexp.list(
            name(LICENSES),
            Sexp.keyword("select"),
            Sexp.list(used.stream().map(Sexp::symbol).toList()))
        : Sexp.list(name(LICENSES), Sexp.keyword("prefix"), Sexp.symbol(prefix));
  }

  public static Sexp name(String module) {
    return Sexp.list(Stream.of(module.split(" ")).map(Sexp::symbol).toList());
  }

  /** The name that a form such as {@code (gnu packages)} spells. */
  public static String nameOf(Sexp form) {
    return form.items().stream()
        .map(item -> item instanceof Sexp.Symbol symbol ? symbol.name() : Printer.print(item))
        .collect(joining(" "));
  }

  /** A {@code #:use-module} option, on one line as is the custom. */
  public static String option(Sexp clause) {
    return "#:use-module " + oneLine(clause);
  }

  public static String oneLine(Sexp clause) {
    return Printer.print(clause).replaceAll("\n *", " ");
  }

  private static Map<String, String> providers() {
    Map<String, String> providers = new HashMap<>();
    Table.rows(Imports.class, "modules.tsv")
        .forEach(row -> row.words(1).forEach(word -> providers.put(word, row.cell(0))));
    return providers;
  }
}
