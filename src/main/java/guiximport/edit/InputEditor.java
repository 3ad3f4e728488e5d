package guiximport.edit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.catalog.PackageForm;
import guiximport.closure.Input;
import guiximport.print.Imports;
import guiximport.print.PackageWriter;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds to a definition's inputs what upstream added, and removes only what upstream dropped. */
record InputEditor(Splice splice, PackageForm form, Consumer<String> warnings) {
  /** What follows {@code zlib} in {@code zlib)) ;for the tests}. */
  private static final Pattern CLOSED_THEN_COMMENT = Pattern.compile("\\s*\\)[\\s)]*;.*");

  /** Text with a {@code ;} or a {@code #|} in it. */
  private static final Pattern HAS_COMMENT = Pattern.compile("(?s).*(;|#\\|).*");

  private static final int WIDTH = 80;
  private static final Set<String> LOOK_UPS =
      Set.of(
          "this-package-input",
          "this-package-native-input",
          "assoc-ref",
          "lookup-package-input",
          "lookup-package-native-input",
          "lookup-package-propagated-input");

  /** Returns the inputs that were added. */
  List<Input> follow(Update.Inputs update) {
    List<Input> now = update.latest().inputs().stream().filter(Input::isListed).toList();
    List<Input> former = requireNonNullElse(update.former(), List.of());
    Set<String> wanted =
        update.latest().inputs().stream().map(Input::variable).collect(Collectors.toSet());
    List<Input> added = new ArrayList<>();
    for (String field : PackageWriter.INPUT_FIELDS) {
      // A test input that became a run-time one moves; one that the packager moved does not.
      List<Input> gained = in(gained(form, update), field);
      Set<String> lost =
          former.stream()
              .filter(
                  input ->
                      !wanted.contains(input.variable())
                          || (input.role().field().equals(field)
                              && in(now, field).stream()
                                  .noneMatch(other -> other.variable().equals(input.variable()))
                              && now.stream()
                                  .anyMatch(other -> other.variable().equals(input.variable()))))
              .filter(
                  input ->
                      wanted.contains(input.variable()) ? !isLookedUp(input) : !isStillUsed(input))
              .flatMap(input -> Stream.of(input.variable(), input.name()))
              .collect(Collectors.toSet());
      if (edit(field, gained, lost)) {
        added.addAll(gained);
      }
    }
    return added;
  }

  /**
   * Adds one input, unless its field has it. Returns false if the field is of a shape that we
   * cannot add to.
   */
  boolean add(Input input, String comment) {
    String field = input.role().field();
    if (mentions(form, field, input)) {
      return true;
    }
    Optional<Syntax> value = form.field(field);
    Sexp reference = PackageWriter.reference(input, false);
    form.body().field(field).ifPresent(node -> splice.commentAbove(node.start(), comment));
    if (value.isEmpty()) {
      Sexp list =
          form.parent()
              .filter(parent -> !parent.isEmpty())
              .map(
                  parent ->
                      Sexp.call(
                          "modify-inputs",
                          Sexp.call("package-" + field, Sexp.symbol(parent)),
                          Sexp.call("prepend", reference)))
              .orElse(Sexp.call("list", reference));
      if (!comment.isEmpty()) {
        splice.addField(anchorOf(field), Sexp.comment(comment));
      }
      splice.addField(anchorOf(field), Sexp.call(field, list));
      return form.parent().filter(String::isEmpty).isEmpty();
    }
    Syntax list = value.get();
    if (list.head().equals("modify-inputs")) {
      splice.append(
          list, List.of(Sexp.call("prepend", reference)), splice.column(list.start()) + 2);
      return true;
    }
    if (list.head().equals("quasiquote") && !list.children().get(1).children().isEmpty()) {
      Syntax labelled = list.children().get(1);
      List<Sexp> entry =
          new ArrayList<>(
              List.of(
                  Sexp.text(input.name()), Sexp.call("unquote", Sexp.symbol(input.variable()))));
      if (!input.dependency().output().isEmpty()) {
        entry.add(Sexp.text(input.dependency().output()));
      }
      splice.append(
          labelled,
          splice.alignedWith(labelled.children().get(0).start())
              + Imports.oneLine(Sexp.list(entry)));
      return true;
    }
    return edit(field, List.of(input), Set.of());
  }

  static List<Input> gained(PackageForm form, Update.Inputs update) {
    return update.latest().inputs().stream()
        .filter(
            input ->
                input.isListed()
                    && isNew(
                        form,
                        input,
                        requireNonNullElse(update.former(), List.of()),
                        update.former() != null))
        .toList();
  }

  private static boolean isNew(
      PackageForm form, Input input, List<Input> former, boolean formerKnown) {
    Optional<Input> before =
        former.stream()
            .filter(other -> other.variable().equals(input.variable()))
            .min(Comparator.comparing(other -> other.role() != input.role()));
    if (before.isPresent()) {
      String from = before.get().role().field();
      return !from.equals(input.role().field())
          && !mentions(form, input.role().field(), input)
          && (mentions(form, from, input) || before.get().role().isTest());
    }
    boolean testsOff =
        form.argument("tests?").filter(value -> value.value().equals(Sexp.bool(false))).isPresent();
    return !(input.role().isTest() && (testsOff || !formerKnown))
        && PackageWriter.INPUT_FIELDS.stream()
            .noneMatch(
                field ->
                    mentions(form, field, input)
                        || (!formerKnown && mentions(form, field, Sexp.symbol(input.name()))));
  }

  private static List<Input> in(List<Input> inputs, String field) {
    return inputs.stream().filter(input -> input.role().field().equals(field)).toList();
  }

  private static boolean mentions(PackageForm form, String field, Input input) {
    return mentions(form, field, Sexp.symbol(input.variable()))
        || mentions(form, field, Sexp.text(input.name()));
  }

  private static boolean mentions(PackageForm form, String field, Sexp atom) {
    return form.field(field)
        .filter(value -> !value.find(node -> node.value().equals(atom)).isEmpty())
        .isPresent();
  }

  private boolean edit(String field, List<Input> gained, Set<String> lost) {
    Optional<Syntax> value = form.field(field);
    if (value.isEmpty() && form.parent().isEmpty()) {
      addField(field, gained);
      return true;
    }
    if (value.isPresent() && value.get().head().equals("cargo-inputs") && !gained.isEmpty()) {
      splice.insert(
          value.get().start(),
          "(cons* "
              + gained.stream().map(input -> spelling(input, false)).collect(joining(" "))
              + " ");
      splice.insert(value.get().end(), ")");
      return true;
    }
    if (value.isPresent()
        && (value.get().head().equals("list") || value.get().head().equals("cons*"))) {
      editList(form.body().field(field).orElseThrow(), value.get(), gained, lost);
      return true;
    }
    List<String> stale =
        value.stream()
            .flatMap(
                node ->
                    node
                        .find(
                            part ->
                                part.value() instanceof Sexp.Symbol symbol
                                    && lost.contains(symbol.name()))
                        .stream())
            .map(InputEditor::nameOf)
            .toList();
    if (!gained.isEmpty() || !stale.isEmpty()) {
      warnings.accept(
          field
              + " is not a plain list; please "
              + Stream.concat(
                      gained.stream().map(input -> "add " + input.variable()),
                      stale.stream().map(name -> "remove " + name))
                  .collect(joining(", ")));
    }
    return false;
  }

  private void addField(String field, List<Input> gained) {
    if (gained.isEmpty()) {
      return;
    }

    Sexp list =
        Sexp.call(
            field,
            Sexp.call(
                "list",
                gained.stream().map(input -> PackageWriter.reference(input, false)).toList()));
    splice.addField(anchorOf(field), list);
  }

  /** The field after which a new list of inputs belongs. */
  private Syntax anchorOf(String field) {
    List<String> earlier =
        new ArrayList<>(
            List.of("inherit", "name", "version", "source", "build-system", "arguments"));
    earlier.addAll(
        PackageWriter.INPUT_FIELDS.subList(0, PackageWriter.INPUT_FIELDS.indexOf(field)));
    return earlier.stream()
        .flatMap(name -> form.body().field(name).stream())
        .max(Comparator.comparingInt(Syntax::end))
        .orElse(form.body().children().get(form.body().children().size() - 1));
  }

  private void editList(Syntax field, Syntax list, List<Input> gained, Set<String> lost) {
    List<Syntax> items = list.children().subList(1, list.children().size());
    List<Syntax> kept = items.stream().filter(item -> !lost.contains(nameOf(item))).toList();
    if (gained.isEmpty() && kept.size() == items.size()) {
      return;
    }
    boolean specifications =
        items.stream().anyMatch(item -> item.head().equals("specification->package"));
    boolean commented =
        HAS_COMMENT
            .matcher(
                splice
                    .text()
                    .substring(
                        field.start(),
                        items.size() > 1 && splice.startsLine(items.get(items.size() - 1).start())
                            ? splice.afterMarginComment(field.end())
                            : field.end()))
            .matches();
    if (kept.isEmpty() && gained.isEmpty() && !commented && form.parent().isEmpty()) {
      splice.remove(field.start(), field.end());
    } else if (!commented
        && kept.stream().allMatch(item -> item.value() instanceof Sexp.Symbol)
        && !isOnePerLine(items)) {
      List<Sexp> values = new ArrayList<>(kept.stream().map(Syntax::value).toList());
      for (Input input : gained) {
        values.add(
            (int)
                values.stream()
                    .takeWhile(other -> Printer.print(other).compareTo(input.variable()) < 0)
                    .limit(values.size() - (list.head().equals("cons*") ? 1L : 0L))
                    .count(),
            PackageWriter.reference(input, specifications));
      }
      splice.replace(
          list,
          Printer.print(
              Sexp.call(list.head(), values), splice.column(list.start()), List.of(field.head())));
    } else {
      items.stream()
          .filter(item -> !kept.contains(item))
          .forEach(item -> splice.removeWithComment(item, list));
      gained.forEach(input -> add(list, kept, input.variable(), spelling(input, specifications)));
    }
  }

  private boolean isOnePerLine(List<Syntax> items) {
    return items.size() > 1
        && items.stream().skip(1).allMatch(item -> splice.startsLine(item.start()));
  }

  private void add(Syntax list, List<Syntax> kept, String variable, String text) {
    Optional<Syntax> next =
        kept.stream().filter(item -> nameOf(item).compareTo(variable) > 0).findFirst();
    // The tail of cons* must stay last, and so must an item whose comment follows the parentheses.
    if (!kept.isEmpty()
        && (list.head().equals("cons*")
            || CLOSED_THEN_COMMENT
                .matcher(splice.restOfLine(kept.get(kept.size() - 1).end()))
                .matches())) {
      next = next.or(() -> Optional.of(kept.get(kept.size() - 1)));
    }
    int index = next.map(kept::indexOf).orElse(kept.size());
    // Adding after the item before keeps each comment with the item it is about.
    Syntax previous = index == 0 ? list.children().get(0) : kept.get(index - 1);
    Syntax first = list.children().get(Math.min(1, list.children().size() - 1));
    if (index == 0
        && next.isPresent()
        && first.equals(next.get())
        && !splice.startsLine(first.start())) {
      splice.insert(first.start(), text + splice.alignedWith(first.start()));
    } else {
      int at = splice.afterMarginComment(previous.end());
      boolean sameLine =
          index == 0
              && at == previous.end()
              && kept.isEmpty()
              && splice.column(at) + text.length() < WIDTH;
      splice.insert(at, (sameLine ? " " : splice.alignedWith(first.start())) + text);
    }
  }

  private static String spelling(Input input, boolean specification) {
    return Imports.oneLine(PackageWriter.reference(input, specification));
  }

  /** The variable or specification that an item of an input list names. */
  private static String nameOf(Syntax item) {
    Sexp value = item.value();
    if (value.head().equals("quasiquote")) {
      value =
          value.rest().get(0).items().stream()
              .filter(part -> part.head().equals("unquote"))
              .map(part -> part.rest().get(0))
              .findFirst()
              .orElse(value);
    }
    if (value.head().equals("specification->package")
        && !value.rest().isEmpty()
        && value.rest().get(0) instanceof Sexp.Text name) {
      return name.value();
    }
    return value instanceof Sexp.Symbol symbol ? symbol.name() : "";
  }

  /** Whether the packager's own code refers to an input that upstream dropped, which then stays. */
  private boolean isStillUsed(Input input) {
    boolean used =
        PackageWriter.INPUT_FIELDS.stream().anyMatch(field -> mentions(form, field, input))
            && isLookedUp(input);
    if (used) {
      warnings.accept(
          "upstream dropped "
              + input.variable()
              + ", which stays because the definition's own code uses it");
    }
    return used;
  }

  /** As by {@code (this-package-input "zlib")} or {@code (assoc-ref inputs "zlib")}. */
  private boolean isLookedUp(Input input) {
    return !form.body()
        .find(
            call ->
                LOOK_UPS.contains(call.head())
                    && call.value().rest().contains(Sexp.text(input.name())))
        .isEmpty();
  }
}
