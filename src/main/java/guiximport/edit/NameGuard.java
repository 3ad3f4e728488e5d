package guiximport.edit;

import static java.util.stream.Collectors.joining;

import guiximport.catalog.Catalog;
import guiximport.catalog.PackageForm;
import guiximport.license.LicenseNames;
import guiximport.print.Imports;
import guiximport.scheme.FreeVariables;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Keeps every name meaning what it should where two imports export it, as {@code (guix licenses)}
 * and {@code (gnu packages xml)} do {@code expat}. Guile would take whichever comes last.
 */
public final class NameGuard {
  /** The first words of the modules of Guix and Guile. */
  private static final Set<String> FAMILIAR = Set.of("gnu", "guix", "ice-9", "srfi");

  private final SchemeFile before;
  private final SchemeFile after;
  private final Catalog catalog;
  private final Splice splice;
  private final Map<Syntax, Set<String>> hidden = new LinkedHashMap<>();

  private NameGuard(SchemeFile before, SchemeFile after, Catalog catalog) {
    this.before = before;
    this.after = after;
    this.catalog = catalog;
    this.splice = new Splice(after.text());
  }

  /** A module that was just printed, with its clashes settled. */
  public static String settle(String module, Catalog catalog) {
    return settle(new SchemeFile("", List.of()), module, catalog);
  }

  /**
   * An edited text, in which old code means what it meant before, and new code what the catalog
   * says.
   */
  static String settle(SchemeFile before, String edited, Catalog catalog) {
    return edited.equals(before.text())
        ? edited
        : new NameGuard(before, SchemeFile.parse(edited, ""), catalog).settle();
  }

  private String settle() {
    Set<String> oldUses = new HashSet<>();
    Set<String> oldNames = new HashSet<>();
    for (Syntax form : before.forms()) {
      for (FreeVariables.Use use : FreeVariables.in(form)) {
        oldUses.add(key(form, use));
        oldNames.add(use.name());
      }
    }
    Map<String, List<FreeVariables.Use>> newUses = new TreeMap<>();
    for (Syntax form : after.forms()) {
      for (FreeVariables.Use use : FreeVariables.in(form)) {
        List<FreeVariables.Use> uses =
            newUses.computeIfAbsent(use.name(), unused -> new ArrayList<>());
        if (!oldUses.contains(key(form, use))) {
          uses.add(use);
        }
      }
    }
    Set<String> defined = after.variables();
    Visibility now = new Visibility(after.importClauses());
    Visibility then = new Visibility(before.importClauses());
    newUses.forEach(
        (name, uses) -> {
          if (defined.contains(name)) {
            uses.stream()
                .filter(NameGuard::isLicense)
                .filter(use -> LicenseNames.isVariable(name))
                .forEach(use -> qualify(use, Imports.LICENSES));
          } else {
            settle(
                name,
                uses,
                now.providers(name),
                oldNames.contains(name) ? Optional.of(then.providers(name)) : Optional.empty());
          }
        });
    hidden.forEach(this::hide);
    return splice.apply();
  }

  /** {@code former} is empty unless old code uses the name. */
  private void settle(
      String name,
      List<FreeVariables.Use> uses,
      List<Syntax> providers,
      Optional<List<Syntax>> former) {
    List<String> old = former.orElse(List.of()).stream().map(NameGuard::module).toList();
    List<String> meanings =
        uses.stream()
            .sorted(Comparator.comparing(NameGuard::isLicense))
            .flatMap(use -> meaning(use).stream())
            .toList();
    // With no winner, old code takes the name from a module that we know nothing of.
    String winner =
        !old.isEmpty() ? old.get(old.size() - 1) : meanings.stream().findFirst().orElse("");
    boolean visible = providers.stream().anyMatch(clause -> module(clause).equals(winner));
    if (!visible && !(winner.isEmpty() && former.isPresent() && importsStrangers())) {
      uses.forEach(
          use -> meaning(use).filter(this::isImported).ifPresent(module -> qualify(use, module)));
      return;
    }
    providers.stream()
        .filter(clause -> !module(clause).equals(winner) && !old.contains(module(clause)))
        .forEach(
            clause ->
                hidden
                    .computeIfAbsent(clause, unused -> new TreeSet<>())
                    .add(name.substring(SchemeFile.prefixOf(clause.value()).length())));
    uses.forEach(
        use ->
            meaning(use)
                .filter(module -> !module.equals(winner))
                .ifPresent(module -> qualify(use, module)));
  }

  private Optional<String> meaning(FreeVariables.Use use) {
    return isLicense(use)
        ? Optional.of(Imports.LICENSES).filter(unused -> LicenseNames.isVariable(use.name()))
        : catalog.exportersOf(use.name()).stream().findFirst();
  }

  private boolean importsStrangers() {
    return before.importClauses().stream()
        .anyMatch(clause -> !FAMILIAR.contains(module(clause).split(" ")[0]));
  }

  private boolean isImported(String module) {
    return after.importClauses().stream().anyMatch(clause -> module(clause).equals(module));
  }

  private void qualify(FreeVariables.Use use, String module) {
    splice.replace(
        use.node(), Imports.oneLine(Sexp.call("@", Imports.name(module), Sexp.symbol(use.name()))));
  }

  private void hide(Syntax clause, Set<String> names) {
    Optional<Syntax> selected = option(clause, "select");
    String list =
        names.stream().map(name -> Printer.print(Sexp.symbol(name))).collect(joining(" "));
    if (selected.isPresent()) {
      splice.replace(
          selected.get(),
          Imports.oneLine(
              Sexp.list(
                  selected.get().value().items().stream()
                      .filter(
                          item ->
                              !(item instanceof Sexp.Symbol symbol
                                  && names.contains(symbol.name())))
                      .toList())));
    } else if (option(clause, "hide").isPresent()) {
      splice.insert(option(clause, "hide").get().end() - 1, " " + list);
    } else if (SchemeFile.hasOptions(clause.value())) {
      splice.insert(clause.end() - 1, " #:hide (" + list + ")");
    } else {
      splice.insert(clause.start(), "(");
      splice.insert(clause.end(), " #:hide (" + list + "))");
    }
  }

  private static Optional<Syntax> option(Syntax clause, String name) {
    List<Syntax> items = clause.children();
    return IntStream.range(1, items.size())
        .filter(i -> SchemeFile.isOption(items.get(i - 1).value(), name))
        .mapToObj(items::get)
        .findFirst();
  }

  private static boolean isLicense(FreeVariables.Use use) {
    return use.field().equals("license");
  }

  private static String module(Syntax clause) {
    return SchemeFile.moduleOf(clause.value());
  }

  private static String key(Syntax form, FreeVariables.Use use) {
    return PackageForm.variableOf(form).orElse("") + " " + use.name() + " " + isLicense(use);
  }

  /** Which of a file's imports bring a name in. */
  private final class Visibility {
    private record Import(Syntax clause, String module, String prefix) {}

    private final List<Import> imports;

    Visibility(List<Syntax> clauses) {
      imports =
          clauses.stream()
              .map(
                  clause -> new Import(clause, module(clause), SchemeFile.prefixOf(clause.value())))
              .toList();
    }

    List<Syntax> providers(String name) {
      Map<String, Set<String>> exporters = new HashMap<>();
      return imports.stream()
          .filter(known -> name.startsWith(known.prefix()))
          .filter(
              known -> {
                String bare = name.substring(known.prefix().length());
                Sexp symbol = Sexp.symbol(bare);
                Optional<Sexp> selected = SchemeFile.option(known.clause().value(), "select");
                if (selected.isPresent()) {
                  return selected.get().items().contains(symbol);
                }
                return (known.module().equals(Imports.LICENSES)
                        ? LicenseNames.isVariable(bare)
                        : exporters
                            .computeIfAbsent(bare, catalog::exportersOf)
                            .contains(known.module()))
                    && SchemeFile.option(known.clause().value(), "hide")
                        .filter(list -> list.items().contains(symbol))
                        .isEmpty();
              })
          .map(Import::clause)
          .toList();
    }
  }
}
