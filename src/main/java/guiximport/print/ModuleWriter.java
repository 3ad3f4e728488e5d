package guiximport.print;

import guiximport.catalog.Catalog;
import guiximport.closure.Definition;
import guiximport.model.CargoInputs;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;

/** Prints definitions, as a whole module if the style names one. */
public final class ModuleWriter {
  private ModuleWriter() {}

  public static String text(List<Definition> definitions, Style style, Catalog catalog) {
    List<Sexp> forms = forms(definitions, style);
    StringBuilder out = new StringBuilder();
    if (!style.module().isEmpty() && !forms.isEmpty()) {
      out.append(header(forms, definitions, style, catalog)).append("\n\n");
    }
    forms.forEach(form -> out.append(Printer.print(form)).append("\n\n"));
    // Loose definitions end in an empty line, so that the output of runs can be appended.
    return style.module().isEmpty()
        ? out.toString()
        : out.substring(0, Math.max(0, out.length() - 1));
  }

  /** Reads a module's name, with or without its parentheses. */
  public static String parseName(String text) {
    Sexp name = SexpReader.readOne(text.strip().startsWith("(") ? text : "(" + text + ")");
    if (name.items().isEmpty()
        || !name.items().stream()
            .allMatch(item -> item instanceof Sexp.Symbol symbol && !symbol.name().contains(" "))) {
      throw new SyntaxException(0, 0, "expected a list of symbols");
    }
    return Imports.nameOf(name);
  }

  /** The definitions that are packages, which a bare list of crates is not. */
  public static List<Definition> packages(List<Definition> definitions) {
    return definitions.stream()
        .filter(definition -> !CargoInputs.areAllOf(definition.release()))
        .toList();
  }

  static List<Sexp> forms(List<Definition> definitions, Style style) {
    List<Sexp> forms = new ArrayList<>();
    List<CargoInputs> cargo = CargoWriter.of(definitions);
    if (!cargo.isEmpty()) {
      CargoWriter.crates(cargo).forEach(crate -> forms.add(CargoWriter.definition(crate)));
      forms.add(CargoWriter.table(cargo));
      if (!style.module().isEmpty()) {
        forms.add(CargoWriter.export());
      }
    }
    packages(definitions).forEach(definition -> forms.add(PackageWriter.form(definition, style)));
    return forms;
  }

  private static String header(
      List<Sexp> forms, List<Definition> definitions, Style style, Catalog catalog) {
    StringBuilder header =
        new StringBuilder("(define-module ").append(Imports.oneLine(Imports.name(style.module())));
    NavigableSet<String> licenses = Imports.licenses(definitions);
    if (!licenses.isEmpty()) {
      header
          .append("\n  ")
          .append(Imports.option(Imports.licenseClause(style.licensePrefix(), licenses)));
    }
    for (String module : Imports.needed(forms, definitions, style, catalog)) {
      if (!module.equals(style.module())) {
        header.append("\n  ").append(Imports.option(Imports.name(module)));
      }
    }
    return header.append(')').toString();
  }
}
