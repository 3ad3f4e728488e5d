package guiximport.edit;

import static java.util.stream.Collectors.joining;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.catalog.PackageForm;
import guiximport.closure.Input;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.print.CargoWriter;
import guiximport.print.Imports;
import guiximport.print.ListGrowth;
import guiximport.print.Style;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Splices amendments into one definition of a user's file, merging them with what it has. */
public final class AmendmentEditor {
  /**
   * The file as amended.
   *
   * @param applied the amendments that changed the text
   * @param refused those for a part that is written in a way we cannot add to
   */
  public record Outcome(SchemeFile file, List<Amendment> applied, List<Amendment> refused) {}

  private final Splice splice;
  private final PackageForm form;
  private final Catalog catalog;

  private AmendmentEditor(Splice splice, PackageForm form, Catalog catalog) {
    this.splice = splice;
    this.form = form;
    this.catalog = catalog;
  }

  /** The dependency of an input is taken for a variable, of this file or of the catalog. */
  public static Outcome apply(
      SchemeFile original,
      String variable,
      List<Amendment> amendments,
      Style style,
      Catalog catalog) {
    SchemeFile file = original;
    List<Amendment> applied = new ArrayList<>();
    List<Amendment> refused = new ArrayList<>();
    for (Amendment amendment : amendments) {
      Splice splice = new Splice(file.text());
      Optional<PackageForm> form = file.packageNamed(variable);
      if (amendment.change() instanceof Change.Crates crates
          && file.first(CargoWriter.TABLE).isPresent()) {
        file = Insertion.withCrates(file, List.of(crates.crates()), style, catalog);
        applied.add(amendment);
      } else if (form.isEmpty()
          || !new AmendmentEditor(splice, form.get(), catalog).splice(amendment)) {
        refused.add(amendment);
      } else if (!splice.apply().equals(file.text())) {
        applied.add(amendment);
        file = SchemeFile.parse(splice.apply(), "");
      }
    }
    return new Outcome(
        applied.isEmpty() ? file : withImports(original, file, variable, applied, style, catalog),
        applied,
        refused);
  }

  private static SchemeFile withImports(
      SchemeFile before,
      SchemeFile after,
      String variable,
      List<Amendment> applied,
      Style style,
      Catalog catalog) {
    NavigableSet<String> modules =
        Imports.needed(
            List.of(after.packageNamed(variable).orElseThrow().body().value()),
            List.of(),
            style,
            catalog);
    modules.removeAll(
        Imports.needed(
            List.of(before.packageNamed(variable).orElseThrow().body().value()),
            List.of(),
            style,
            catalog));
    Set<String> own = after.variables();
    applied.stream()
        .flatMap(
            amendment ->
                amendment.change() instanceof Change.Input input
                    ? Stream.of(input.subject())
                    : amendment.variables().stream())
        .filter(name -> !own.contains(name))
        .forEach(
            name ->
                catalog
                    .find(name)
                    .map(Entry::module)
                    .filter(module -> !module.isEmpty())
                    .ifPresent(modules::add));
    return SchemeFile.parse(
        NameGuard.settle(
            before, Insertion.withImports(after.text(), modules, new TreeSet<>(), style), catalog),
        "");
  }

  private boolean splice(Amendment amendment) {
    Change change = amendment.change();
    if (change instanceof Change.Input input) {
      Dependency dependency = input.dependency();
      Entry entry =
          catalog
              .find(dependency.name())
              .orElse(new Entry(dependency.name(), dependency.name(), "", "", ""));
      return new InputEditor(splice, form, unused -> {})
          .add(Input.packaged(dependency, entry), amendment.comment());
    }
    if (change instanceof Change.Argument argument) {
      return set(argument.keyword(), argument.value(), amendment);
    }
    if (change instanceof Change.Unset) {
      new ArgumentEditor(splice, form).remove(change.subject());
      return true;
    }
    if (change instanceof Change.NoTests) {
      return set(change.subject(), Sexp.bool(false), amendment);
    }
    if (change instanceof Phase || change instanceof Change.DeletedPhase) {
      return new CodeEditor(splice, form).phase(amendment);
    }
    if (change instanceof Change.Snippet snippet) {
      return new CodeEditor(splice, form).snippet(amendment, snippet);
    }
    return grow(amendment);
  }

  private boolean set(String keyword, Sexp value, Amendment amendment) {
    Sexp bare = value.head().equals("gexp") ? value.rest().get(0) : value;
    return form.argument(keyword)
            .filter(old -> old.value().equals(value) || old.value().equals(bare))
            .isPresent()
        || new ArgumentEditor(splice, form).set(keyword, value, amendment.comment());
  }

  private boolean grow(Amendment amendment) {
    String keyword = amendment.change().subject();
    Optional<Syntax> value = form.argument(keyword);
    if (value.isEmpty()) {
      return ListGrowth.of(amendment.change(), List.of())
          .filter(growth -> set(keyword, growth.whole(amendment.change()), amendment))
          .isPresent();
    }
    Syntax list = CodeEditor.unstaged(value.get());
    boolean called = list.head().equals("list");
    // In '("a" "b") the items are data, so that no expression can stand among them.
    boolean data = list.value() instanceof Sexp.Form && list.head().isEmpty();
    List<Syntax> items = list.children().subList(called ? 1 : 0, list.children().size());
    ListGrowth growth =
        ListGrowth.of(amendment.change(), items.stream().map(Syntax::value).toList()).orElse(null);
    if (growth == null
        || !(called || data)
        || !CodeEditor.canHold(value.get(), growth.appended())) {
      return false;
    }
    if (growth.isNothing()) {
      return true;
    }
    new ArgumentEditor(splice, form).comment(keyword, amendment.comment());
    if (growth.skipAt() >= 0) {
      widen(items.get(growth.skipAt()), growth, data);
    } else {
      append(
          list,
          items,
          growth.appended().stream()
              .map(
                  item ->
                      data
                          ? literal(item)
                          : amendment.change() instanceof Change.Entries
                                  && item instanceof Sexp.Form
                              ? Sexp.quote(item)
                              : item)
              .toList());
    }
    return true;
  }

  private void widen(Syntax pattern, ListGrowth growth, boolean data) {
    if (ListGrowth.isJoined(pattern.value())) {
      Syntax names = pattern.children().get(1);
      append(
          names,
          names.children().subList(1, names.children().size()),
          growth.skipped().stream().map(Sexp::text).toList());
    } else {
      Sexp widened = growth.widened(pattern.value());
      splice.replace(
          pattern,
          Printer.print(
              data ? literal(widened) : widened, splice.column(pattern.start()), List.of()));
    }
  }

  private void append(Syntax list, List<Syntax> items, List<Sexp> more) {
    if (items.isEmpty()) {
      splice.insert(
          list.end() - 1,
          (list.children().isEmpty() ? "" : " ")
              + more.stream().map(Imports::oneLine).collect(joining(" ")));
    } else {
      splice.append(list, more, splice.column(items.get(0).start()));
    }
  }

  /** What an item evaluates to, for a quoted list. */
  private static Sexp literal(Sexp item) {
    if (ListGrowth.isJoined(item)) {
      return Sexp.text(
          item.rest().get(0).rest().stream()
              .map(name -> ((Sexp.Text) name).value())
              .collect(joining("|")));
    }
    return item.head().equals("list") ? Sexp.list(item.rest()) : item;
  }
}
