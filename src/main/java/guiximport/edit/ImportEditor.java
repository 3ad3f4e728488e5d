package guiximport.edit;

import static java.util.stream.Collectors.joining;

import guiximport.print.Imports;
import guiximport.print.Style;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds the missing imports to a file's header. */
record ImportEditor(SchemeFile file, Splice splice, Style style) {
  /** The umbrella module {@code (guix)} re-exports these. */
  private static final Set<String> IN_GUIX =
      Set.of("guix packages", "guix download", "guix gexp", "guix utils");

  void add(NavigableSet<String> modules, NavigableSet<String> licenses) {
    Set<String> whole =
        file.importClauses().stream()
            .map(Syntax::value)
            .filter(
                clause ->
                    SchemeFile.option(clause, "select").isEmpty()
                        && SchemeFile.prefixOf(clause).isEmpty())
            .map(SchemeFile::moduleOf)
            .collect(Collectors.toSet());
    List<Sexp> clauses = new ArrayList<>();
    List<String> unseen = licenses.stream().filter(license -> !seesLicense(license)).toList();
    if (!unseen.isEmpty()) {
      clauses.add(Imports.licenseClause(style.licensePrefix(), unseen));
    }
    modules.stream()
        .filter(
            module ->
                !whole.contains(module)
                    && !module.equals(style.module())
                    && !(whole.contains("guix") && IN_GUIX.contains(module)))
        .map(Imports::name)
        .forEach(clauses::add);
    Optional<Syntax> header = file.header();
    if (header.isPresent()) {
      clauses.forEach(clause -> insert(header.get(), clause));
    } else if (!clauses.isEmpty()) {
      int start = file.forms().isEmpty() ? file.text().length() : Insertion.above(file, splice, 0);
      splice.insert(
          start,
          clauses.stream()
              .map(Imports::oneLine)
              .collect(joining("\n             ", "(use-modules ", ")\n\n")));
    }
  }

  private boolean seesLicense(String license) {
    Sexp symbol = Sexp.symbol(license);
    return file.importClauses().stream()
        .map(Syntax::value)
        .anyMatch(
            clause ->
                SchemeFile.moduleOf(clause).equals(Imports.LICENSES)
                    && SchemeFile.prefixOf(clause).equals(style.licensePrefix())
                    && SchemeFile.option(clause, "select")
                        .map(list -> list.items().contains(symbol))
                        .orElse(true)
                    && SchemeFile.option(clause, "hide")
                        .filter(list -> list.items().contains(symbol))
                        .isEmpty());
  }

  /** Puts a clause before the first of its family that sorts after it, or else last. */
  private void insert(Syntax header, Sexp clause) {
    boolean module = header.head().equals("define-module");
    String text = module ? Imports.option(clause) : Imports.oneLine(clause);
    String name = SchemeFile.moduleOf(clause);
    List<Syntax> items = header.children();
    int last = module ? 1 : items.size() - 1;
    for (int i = 1; i < items.size(); i++) {
      if (module && !SchemeFile.isOption(items.get(i - 1).value(), "use-module")) {
        continue;
      }
      String other = SchemeFile.moduleOf(items.get(i).value());
      int start = items.get(module ? i - 1 : i).start();
      if (other.compareTo(name) > 0
          && !SchemeFile.hasOptions(items.get(i).value())
          && other.split(" ")[0].equals(name.split(" ")[0])) {
        splice.insert(start, text + splice.alignedWith(start));
        return;
      }
      last = i;
    }
    String indentation =
        module && last == 1
            ? "\n  "
            : splice.alignedWith(items.get(module ? last - 1 : last).start());
    splice.insert(splice.afterMarginComment(items.get(last).end()), indentation + text);
  }
}
