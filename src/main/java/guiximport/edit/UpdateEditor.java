package guiximport.edit;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.catalog.PackageForm;
import guiximport.closure.Definition;
import guiximport.model.BuildSystems;
import guiximport.model.CargoInputs;
import guiximport.model.Release;
import guiximport.print.CargoWriter;
import guiximport.print.Imports;
import guiximport.print.Style;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.text.VersionOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Splices new versions, hashes and inputs into definitions. All else in them is left alone. */
public final class UpdateEditor {
  private UpdateEditor() {}

  /**
   * The file's text with the updates, the imports they call for, and further definitions.
   *
   * @param planned the file as it was when the updates were worked out. One for a definition that
   *     has changed since is left out
   * @param imported further modules to import
   * @param warnings takes a variable and a text
   */
  public static String apply(
      SchemeFile planned,
      SchemeFile file,
      List<Update> updates,
      List<Definition> additions,
      Set<String> imported,
      Style style,
      Catalog catalog,
      BiConsumer<String, String> warnings) {
    Splice splice = new Splice(file.text());
    NavigableSet<String> modules = new TreeSet<>(imported);
    Map<String, PackageForm> forms =
        file.packages().stream().collect(Collectors.toMap(PackageForm::variable, form -> form));
    Relocation relocation = new Relocation(planned, file);
    boolean ownTable = file.first(CargoWriter.TABLE).isPresent();
    List<Definition> withOwnTable = new ArrayList<>();
    for (Update update : updates) {
      Consumer<String> warn = text -> warnings.accept(update.variable(), text);
      PackageForm form = forms.get(update.variable());
      if (form == null
          || !update.replacements().keySet().stream()
              .allMatch(node -> relocation.start(node).isPresent())) {
        warn.accept("left alone, as it was changed meanwhile");
        continue;
      }
      update
          .replacements()
          .forEach(
              (node, value) -> {
                int start = relocation.start(node).orElseThrow();
                splice.replace(
                    start,
                    start + node.end() - node.start(),
                    Printer.print(value, splice.column(start), List.of("uri", "origin")));
              });
      modules.addAll(
          Imports.needed(List.copyOf(update.replacements().values()), List.of(), style, catalog));
      if (!update.buildSystem().isEmpty()) {
        form.field("build-system").ifPresent(old -> splice.replace(old, update.buildSystem()));
        modules.add(BuildSystems.module(update.buildSystem()));
      }
      Update.Inputs inputs = update.inputs();
      if (inputs != null) {
        Release release = inputs.latest().release();
        followArguments(new ArgumentEditor(splice, form), release, warn)
            .flatMap(catalog::find)
            .map(Entry::module)
            .ifPresent(modules::add);
        if (ownTable) {
          withOwnTable.add(inputs.latest());
        } else if (CargoInputs.of(release).isPresent()) {
          warn.accept(
              "its crates are listed in another module; run 'crate --lockfile' on that one");
        }
        new InputEditor(splice, form, warn)
            .follow(inputs)
            .forEach(input -> modules.add(input.module()));
      }
    }
    modules.remove("");
    SchemeFile edited =
        SchemeFile.parse(
            NameGuard.settle(
                file,
                Insertion.withImports(splice.apply(), modules, new TreeSet<>(), style),
                catalog),
            "");
    SchemeFile crated =
        withOwnTable.isEmpty()
            ? edited
            : withoutStaleCrates(
                edited, Insertion.withCrates(edited, CargoWriter.of(withOwnTable), style, catalog));
    return additions.isEmpty() ? crated.text() : Insertion.into(crated, additions, style, catalog);
  }

  /**
   * Keeps in step the two arguments that are facts of one version, not choices of the packager.
   * Returns the compiler's variable, if one was written.
   */
  static Optional<String> followArguments(
      ArgumentEditor editor, Release release, Consumer<String> warnings) {
    BiConsumer<String, Sexp> set =
        (keyword, value) -> {
          if (!editor.set(keyword, value, "")) {
            warnings.accept(
                "its arguments are not a plain list; please set #:"
                    + keyword
                    + " "
                    + Imports.oneLine(value));
          }
        };
    release
        .argument("cabal-revision")
        .ifPresentOrElse(
            value -> set.accept("cabal-revision", value), () -> editor.remove("cabal-revision"));
    Optional<String> current =
        editor.form().argument("go").map(value -> Printer.print(value.value()).replace(",", ""));
    Optional<Sexp> raised =
        release
            .argument("go")
            .filter(
                compiler ->
                    current
                        .filter(name -> VersionOrder.compare(name, Printer.print(compiler)) >= 0)
                        .isEmpty());
    raised.ifPresent(compiler -> set.accept("go", compiler));
    return raised.map(Printer::print);
  }

  /** Removes the crates that were in the table before, and that nothing refers to now. */
  private static SchemeFile withoutStaleCrates(SchemeFile before, SchemeFile after) {
    Set<Sexp> stale = new HashSet<>();
    before.first(CargoWriter.TABLE).ifPresent(table -> table.value().walk(stale::add));
    after
        .forms()
        .forEach(
            form ->
                form.value().items().stream()
                    .skip(form.head().equals("define") ? 2 : 0)
                    .forEach(part -> part.walk(stale::remove)));
    Splice splice = new Splice(after.text());
    for (Syntax form : after.forms()) {
      if (form.head().equals("define")
          && form.children().size() == 3
          && stale.contains(form.children().get(1).value())) {
        splice.remove(form.start(), form.end());
      }
    }
    return SchemeFile.parse(splice.apply(), "");
  }
}
