package guiximport.edit;

import guiximport.catalog.Catalog;
import guiximport.catalog.PackageForm;
import guiximport.closure.Definition;
import guiximport.model.CargoInputs;
import guiximport.print.CargoWriter;
import guiximport.print.Imports;
import guiximport.print.ModuleWriter;
import guiximport.print.PackageWriter;
import guiximport.print.Style;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Merges definitions into a module's text. It only ever adds, except to the table of crates. */
public final class Insertion {
  private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*;.*");

  /** What a script ends in, such as {@code (packages->manifest ...)}. */
  private static final Pattern SCRIPT_VALUE = Pattern.compile("list|package|.*manifest");

  private final SchemeFile file;
  private final Splice splice;
  private final List<Sexp> written = new ArrayList<>();
  private boolean appended;

  private Insertion(SchemeFile file) {
    this.file = file;
    this.splice = new Splice(file.text());
  }

  /** The text with the definitions whose variables it lacks, and the imports that they need. */
  public static String into(
      SchemeFile file, List<Definition> definitions, Style style, Catalog catalog) {
    Set<String> defined = file.variables();
    List<Definition> fresh =
        ModuleWriter.packages(definitions).stream()
            .filter(definition -> !defined.contains(definition.variable()))
            .sorted(Comparator.comparing(Definition::variable))
            .toList();
    // A package that stays as it is keeps the crates it was built with.
    List<Definition> withCrates =
        definitions.stream()
            .filter(
                definition ->
                    !defined.contains(definition.variable())
                        || ModuleWriter.packages(List.of(definition)).isEmpty())
            .toList();
    SchemeFile current = withCrates(file, CargoWriter.of(withCrates), style, catalog);
    Insertion insertion = new Insertion(current);
    fresh.forEach(
        definition ->
            insertion.add(
                definition.variable(),
                PackageWriter.form(definition, style),
                "define-public",
                current.forms().size()));
    return NameGuard.settle(
        file,
        withImports(
            insertion.splice.apply(),
            Imports.needed(insertion.written, fresh, style, catalog),
            Imports.licenses(fresh),
            style),
        catalog);
  }

  /** A whole module, below the comments of a file that has nothing else. */
  public static String intoEmpty(
      String comments, List<Definition> definitions, Style style, Catalog catalog) {
    Splice splice = new Splice(comments);
    String gap =
        comments.isBlank() || comments.equals("\uFEFF")
            ? ""
            : comments.endsWith("\n") ? "\n" : "\n\n";
    splice.insert(
        comments.length(),
        gap
            + ModuleWriter.text(
                definitions.stream().sorted(Comparator.comparing(Definition::variable)).toList(),
                style,
                catalog));
    return NameGuard.settle(splice.apply(), catalog);
  }

  static String withImports(
      String text, NavigableSet<String> modules, NavigableSet<String> licenses, Style style) {
    Splice splice = new Splice(text);
    new ImportEditor(SchemeFile.parse(text, ""), splice, style).add(modules, licenses);
    return splice.apply();
  }

  /** The file with these crates defined above its table, and their entries in it. */
  static SchemeFile withCrates(
      SchemeFile file, List<CargoInputs> cargo, Style style, Catalog catalog) {
    if (cargo.isEmpty()) {
      return file;
    }
    Insertion insertion = new Insertion(file);
    Optional<Syntax> table = file.first(CargoWriter.TABLE);
    Set<String> defined = file.variables();
    for (CargoInputs.Crate crate : CargoWriter.crates(cargo)) {
      if (!defined.contains(crate.variable())) {
        insertion.add(
            crate.variable(),
            CargoWriter.definition(crate),
            "define",
            table.map(file.forms()::indexOf).orElse(file.forms().size()));
      }
    }
    if (table.isPresent()) {
      cargo.forEach(inputs -> insertion.setEntry(table.get(), inputs));
    } else {
      insertion.append(CargoWriter.table(cargo));
      if (!style.module().isEmpty()) {
        insertion.append(CargoWriter.export());
      }
    }
    return SchemeFile.parse(
        withImports(
            insertion.splice.apply(),
            Imports.needed(insertion.written, List.of(), style, catalog),
            new TreeSet<>(),
            style),
        "");
  }

  private void setEntry(Syntax table, CargoInputs inputs) {
    Sexp entry = CargoWriter.entry(inputs);
    List<Syntax> entries = table.children().subList(2, table.children().size());
    Optional<Syntax> next =
        entries.stream()
            .filter(other -> other.head().equals(inputs.key()))
            .findFirst()
            .or(
                () ->
                    entries.stream()
                        .filter(other -> other.head().compareTo(inputs.key()) > 0)
                        .findFirst());
    int column =
        entries.isEmpty() ? 2 : splice.column(next.orElse(entries.get(entries.size() - 1)).start());
    String text = Printer.print(entry, column, List.of());
    if (next.isEmpty()) {
      splice.insert(
          table.children().get(table.children().size() - 1).end(),
          "\n" + " ".repeat(column) + text);
    } else if (!next.get().head().equals(inputs.key())) {
      splice.insert(next.get().start(), text + splice.alignedWith(next.get().start()));
    } else if (!inputs.crates().isEmpty() && !next.get().value().equals(entry)) {
      splice.replace(next.get(), text);
    }
  }

  /**
   * Adds a form before the first of its kind that sorts after it, and before form {@code limit}.
   */
  private void add(String variable, Sexp form, String head, int limit) {
    int index =
        IntStream.range(0, limit)
            .filter(
                i ->
                    file.forms().get(i).head().equals(head)
                        && PackageForm.variableOf(file.forms().get(i))
                            .filter(other -> other.compareTo(variable) > 0)
                            .isPresent())
            .findFirst()
            .orElse(limit);
    if (index == file.forms().size()) {
      append(form);
    } else {
      written.add(form);
      splice.insert(above(file, splice, index), Printer.print(form) + "\n\n");
    }
  }

  private void append(Sexp form) {
    written.add(form);
    String text = file.text();
    Syntax last = file.forms().isEmpty() ? null : file.forms().get(file.forms().size() - 1);
    // A script's value is its last expression, which must stay last.
    if (last != null
        && (last.value() instanceof Sexp.Symbol || SCRIPT_VALUE.matcher(last.head()).matches())) {
      splice.insert(above(file, splice, file.forms().size() - 1), Printer.print(form) + "\n\n");
      return;
    }
    String gap =
        appended
            ? "\n"
            : text.isEmpty() || text.endsWith("\n\n") || text.endsWith("\n\r\n")
                ? ""
                : text.endsWith("\n") ? "\n" : "\n\n";
    splice.insert(text.length(), gap + Printer.print(form) + "\n");
    appended = true;
  }

  /** The offset above a form and the comment lines that touch it. */
  static int above(SchemeFile file, Splice splice, int index) {
    int start = file.forms().get(index).start();
    int floor = index == 0 ? 0 : file.forms().get(index - 1).end();
    if (!splice.startsLine(start)) {
      return start;
    }
    int offset = splice.lineStart(start);
    // Inside a block or datum comment, a semicolon starts nothing.
    String between = COMMENT_LINE.matcher(file.text().substring(floor, offset)).replaceAll("");
    while (offset > floor + 1 && !between.contains("#")) {
      int previous = splice.lineStart(offset - 1);
      if (previous < floor
          || !file.text().substring(previous, offset).stripLeading().startsWith(";")) {
        break;
      }
      offset = previous;
    }
    return offset;
  }
}
