package guiximport.edit;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.catalog.PackageForm;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.CargoInputs;
import guiximport.model.Release;
import guiximport.print.CargoWriter;
import guiximport.print.Imports;
import guiximport.print.Style;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.text.VersionOrder;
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
import java.util.stream.Stream;

/** Splices new versions, hashes and inputs into definitions. All else in them is left alone. */
public final class UpdateEditor {
  private final Splice splice;
  private final PackageForm form;
  private final Update update;

  private UpdateEditor(Splice splice, PackageForm form, Update update) {
    this.splice = splice;
    this.form = form;
    this.update = update;
  }

  /** The file's text with the updates, the imports they call for, and further definitions. */
  public static String apply(
      SchemeFile file,
      List<Update> updates,
      List<Definition> additions,
      Style style,
      Catalog catalog,
      Consumer<String> warnings) {
    Splice splice = new Splice(file.text());
    NavigableSet<String> modules = new TreeSet<>();
    Map<String, Update> pending =
        updates.stream()
            .collect(Collectors.toMap(Update::variable, update -> update, (one, other) -> one));
    for (Syntax node : file.forms()) {
      Optional<PackageForm> form = PackageForm.of(node);
      Update update = form.isEmpty() ? null : pending.remove(form.get().variable());
      if (update != null) {
        new UpdateEditor(splice, form.get(), update).versionAndSource();
        Consumer<String> warn = text -> warnings.accept(update.variable() + ": " + text);
        Release release = update.latest().release();
        followArguments(new ArgumentEditor(splice, form.get()), release, warn)
            .flatMap(catalog::find)
            .map(Entry::module)
            .ifPresent(modules::add);
        if (CargoInputs.of(release).isPresent() && file.first(CargoWriter.TABLE).isEmpty()) {
          warn.accept(
              "its crates are listed in another module; run 'crate --lockfile' on that one");
        }
        new InputEditor(splice, form.get(), warn)
            .follow(update)
            .forEach(input -> modules.add(input.module()));
        modules.addAll(
            Imports.needed(Stream.ofNullable(update.uri()).toList(), List.of(), style, catalog));
      }
    }
    modules.remove("");
    SchemeFile edited =
        SchemeFile.parse(
            Insertion.withImports(splice.apply(), modules, new TreeSet<>(), style), "");
    List<Definition> withOwnTable =
        file.first(CargoWriter.TABLE).isPresent()
            ? updates.stream().map(Update::latest).toList()
            : List.of();
    return Insertion.into(
        withoutStaleCrates(
            edited, Insertion.withCrates(edited, CargoWriter.of(withOwnTable), style, catalog)),
        additions,
        style,
        catalog);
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

  /** The inputs that an update adds to a definition. */
  public static List<Input> addedInputs(PackageForm form, Update update) {
    return InputEditor.gained(form, update);
  }

  /**
   * The string literal that holds a definition's version, or the base of its {@code git-version}.
   */
  public static Optional<Syntax> versionLiteral(PackageForm form) {
    return form.field("version")
        .map(form::resolve)
        .map(
            value ->
                value.head().equals("git-version") && value.children().size() == 4
                    ? form.resolve(value.children().get(1))
                    : value)
        .filter(value -> value.value() instanceof Sexp.Text);
  }

  /** The string literal that holds the source's hash. */
  public static Optional<Syntax> hashLiteral(PackageForm form) {
    return form.origin()
        .flatMap(origin -> origin.fieldValue("sha256"))
        .filter(hash -> hash.head().equals("base32") && hash.children().size() == 2)
        .map(hash -> form.resolve(hash.children().get(1)))
        .filter(hash -> hash.value() instanceof Sexp.Text);
  }

  private void versionAndSource() {
    Syntax version = versionLiteral(form).orElseThrow();
    String latest = update.latest().release().version();
    set(version, latest);
    set(hashLiteral(form).orElseThrow(), update.hash().base32());
    Syntax uri = form.uri().orElseThrow();
    if (update.uri() != null) {
      splice.replace(
          uri, Printer.print(update.uri(), splice.column(uri.start()), List.of("uri", "origin")));
    }
    if (update.commit() != null) {
      set(form.resolve(uri.fieldValue("commit").orElseThrow()), update.commit());
    }
    // A snapshot's revision starts again with each version, and grows within one.
    form.field("version")
        .map(form::resolve)
        .filter(value -> value.head().equals("git-version"))
        .map(value -> form.resolve(value.children().get(2)))
        .ifPresent(
            revision -> {
              if (revision.value() instanceof Sexp.Text old && old.value().matches("\\d{1,9}")) {
                set(
                    revision,
                    version.value().equals(Sexp.text(latest))
                        ? Integer.toString(Integer.parseInt(old.value()) + 1)
                        : "0");
              }
            });
  }

  private void set(Syntax literal, String value) {
    splice.replace(literal, Printer.print(Sexp.text(value)));
  }
}
