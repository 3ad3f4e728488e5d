package guiximport.print;

import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.CargoInputs;
import guiximport.model.Note;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a definition into its {@code define-public} form. */
public final class PackageWriter {
  public static final List<String> INPUT_FIELDS =
      List.of("native-inputs", "inputs", "propagated-inputs");

  private static final int TEXT_WIDTH = 78;

  private final Definition definition;
  private final Release release;
  private final Style style;
  private final List<Sexp> fields = new ArrayList<>();

  private PackageWriter(Definition definition, Style style) {
    this.definition = definition;
    this.release = definition.release();
    this.style = style;
  }

  public static Sexp form(Definition definition, Style style) {
    return new PackageWriter(definition, style).form();
  }

  private Sexp form() {
    // A let around the package moves its fields two columns to the right.
    boolean snapshot = release.source() instanceof Source.Snapshot;
    field("name", Sexp.text(definition.name().guix()));
    field(
        "version",
        snapshot
            ? Sexp.call(
                "git-version",
                Sexp.text(release.version()),
                Sexp.symbol("revision"),
                Sexp.symbol("commit"))
            : Sexp.text(release.version()));
    field(
        "source",
        SnippetWriter.added(
            SourceWriter.expression(release.source(), definition.name().guix()),
            definition.amendments()));
    field(
        "properties",
        quotedIfAny(
            release.properties().entrySet().stream()
                .map(entry -> Sexp.pair(Sexp.symbol(entry.getKey()), entry.getValue()))
                .toList()));
    field("outputs", quotedIfAny(release.outputs().stream().map(Sexp::text).toList()));
    field("build-system", Sexp.symbol(release.buildSystem()));
    writeArguments();
    INPUT_FIELDS.forEach(name -> field(name, inputs(name)));
    field(
        "home-page",
        release.homePage().isEmpty() ? Sexp.bool(false) : Sexp.text(release.homePage()));
    field("synopsis", Sexp.text(release.texts().synopsis()));
    field("description", Sexp.text(fill(release.texts().description(), snapshot ? 8 : 6)));
    field("license", license());
    Sexp body = Sexp.call("package", fields);
    if (release.source() instanceof Source.Snapshot commit) {
      body =
          Sexp.call(
              "let",
              Sexp.list(
                  Sexp.call("commit", Sexp.text(commit.commit())),
                  Sexp.call("revision", Sexp.text("0"))),
              body);
    }
    return Sexp.call("define-public", Sexp.symbol(definition.variable()), body);
  }

  private void field(String name, @Nullable Sexp value) {
    for (Note note : definition.notes()) {
      if (note instanceof Note.Comment comment && comment.field().equals(name)) {
        fields.add(Sexp.comment(comment.text()));
      }
    }
    if (value != null) {
      fields.add(Sexp.call(name, value));
    }
  }

  private static @Nullable Sexp quotedIfAny(List<Sexp> items) {
    return items.isEmpty() ? null : Sexp.quote(Sexp.list(items));
  }

  private void writeArguments() {
    List<Sexp> items = new ArrayList<>();
    String noTests = definition.noTests();
    if (noTests != null) {
      items.addAll(List.of(Sexp.keyword("tests?"), Sexp.bool(false)));
      if (!noTests.isEmpty()) {
        items.add(new Sexp.Comment(noTests, true));
      }
    }
    items.addAll(ArgumentWriter.of(definition.amendments()));
    // A comment on the last item goes after the parentheses, or they would stand alone.
    Sexp trailing =
        !items.isEmpty() && items.get(items.size() - 1) instanceof Sexp.Comment
            ? items.remove(items.size() - 1)
            : null;
    field("arguments", items.isEmpty() ? null : Sexp.call("list", items));
    if (trailing != null) {
      fields.add(trailing);
    }
  }

  private @Nullable Sexp inputs(String field) {
    List<Sexp> items = new ArrayList<>();
    for (Input input : definition.inputs()) {
      if (input.isListed() && input.role().field().equals(field)) {
        items.add(reference(input, style.specifications()));
      }
    }
    CargoInputs crates = CargoInputs.of(release).orElse(null);
    if (crates == null || !field.equals("inputs")) {
      return items.isEmpty() ? null : Sexp.call("list", items);
    }
    items.add(CargoWriter.lookUp(crates, style));
    return items.size() == 1 ? items.get(0) : Sexp.call("cons*", items);
  }

  public static Sexp reference(Input input, boolean specification) {
    // A package of this very file cannot be looked up by name while the file is loading.
    Sexp reference =
        specification && input.status() != Input.Status.IMPORTED
            ? Sexp.call("specification->package", Sexp.text(input.name()))
            : Sexp.symbol(input.variable());
    String output = input.dependency().output();
    return output.isEmpty()
        ? reference
        : Sexp.call("quasiquote", Sexp.list(Sexp.call("unquote", reference), Sexp.text(output)));
  }

  private Sexp license() {
    List<Sexp> licenses =
        release.licensing().licenses().stream()
            .map(
                license ->
                    license instanceof Sexp.Symbol symbol
                        ? Sexp.symbol(style.licensePrefix() + symbol.name())
                        : Sexp.call(style.licensePrefix() + license.head(), license.rest()))
            .toList();
    return licenses.isEmpty()
        ? Sexp.bool(false)
        : licenses.size() == 1 ? licenses.get(0) : Sexp.call("list", licenses);
  }

  /** Fills a text that starts at a column. One that has line breaks already is left alone. */
  static String fill(String text, int firstColumn) {
    if (text.contains("\n")) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int column = firstColumn;
    for (Matcher word = Pattern.compile("( *)([^ ]+)").matcher(text); word.find(); ) {
      int width =
          word.group(2).length()
              + (int) word.group(2).chars().filter(c -> c == '"' || c == '\\').count();
      boolean breaks = !out.isEmpty() && column + word.group(1).length() + width > TEXT_WIDTH;
      out.append(breaks ? "\n" : word.group(1)).append(word.group(2));
      column = (breaks ? 0 : column + word.group(1).length()) + width;
    }
    return out.toString();
  }
}
