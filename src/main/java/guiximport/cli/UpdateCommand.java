package guiximport.cli;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.catalog.Index;
import guiximport.catalog.PackageForm;
import guiximport.catalog.Upstream;
import guiximport.closure.Definition;
import guiximport.closure.Failure;
import guiximport.edit.EditedFile;
import guiximport.edit.SchemeFile;
import guiximport.edit.UnifiedDiff;
import guiximport.edit.Update;
import guiximport.edit.UpdateEditor;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.model.Problem;
import guiximport.print.Style;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.text.Spelling;
import guiximport.update.Refresher;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Brings the definitions of a file to their newest releases. */
final class UpdateCommand {

  static final Usage USAGE =
      new Usage(
          "update",
          "Bring the definitions in FILE to their newest releases, keeping hand edits",
          "FILE [VARIABLE...]",
          List.of(CommonFlags.DRY_RUN),
          Map.of(),
          List.of(
              "update my/packages.scm",
              "update --dry-run my/packages.scm python-flask",
              "update -r my/packages.scm"));

  private final World world;
  private final Flags flags;
  private final Messages messages;
  private final Session session;

  UpdateCommand(World world, Flags flags, Messages messages, Session session) {
    this.world = world;
    this.flags = flags;
    this.messages = messages;
    this.session = session;
  }

  /** Returns whether every definition asked for is now up to date. */
  boolean run(List<String> operands) {
    if (operands.isEmpty()) {
      throw new Problem.Usage("expected a file to update, found none", "").exception();
    }
    for (Flag flag : List.of(CommonFlags.INSERT, CommonFlags.MODULE, CommonFlags.FORMAT)) {
      if (flags.isSet(flag)) {
        throw new Problem.Usage(flag.name() + " does not go with update", "").exception();
      }
    }
    String name = operands.get(0);
    Path path = world.host().path(name);
    if (Files.notExists(path)) {
      throw Problem.ofFile(path, new NoSuchFileException(name)).exception();
    }
    EditedFile file = new EditedFile(path);
    SchemeFile original = SchemeFile.parse(file.read(), name);

    List<String> named = operands.subList(1, operands.size());
    List<Failure> failures = new ArrayList<>();
    List<PackageForm> selected = select(original, name, named, failures);
    Catalog catalog = session.catalog().behind(original.index()).behind(versionless(selected));
    List<Refresher.Outcome> outcomes =
        messages.during(
            () ->
                new Refresher(session, session.updatePlanner(), session.policy(), catalog, messages)
                    .refresh(selected));
    List<Update> updates = new ArrayList<>();
    Map<String, Definition> additions = new TreeMap<>();
    for (Refresher.Outcome outcome : outcomes) {
      report(outcome, !named.isEmpty(), failures);
      if (outcome instanceof Refresher.Changed changed) {
        updates.add(changed.update());
        changed
            .additions()
            .forEach(definition -> additions.putIfAbsent(definition.variable(), definition));
      }
    }
    additions.values().forEach(messages::notes);
    Set<String> warnings = new LinkedHashSet<>();
    UnaryOperator<String> edit =
        text -> {
          SchemeFile current = SchemeFile.parse(text, name);
          // Another run may have changed a definition meanwhile, and then its plan no longer holds.
          List<Update> valid =
              updates.stream()
                  .filter(
                      update ->
                          definitionOf(current, update.variable())
                              .equals(definitionOf(original, update.variable())))
                  .toList();
          return UpdateEditor.apply(
              current,
              valid,
              List.copyOf(additions.values()),
              current.style(new Style(session.licensePrefix(), "", false)),
              catalog,
              warnings::add);
        };
    if (flags.isSet(CommonFlags.DRY_RUN)) {
      Cli.print(world, UnifiedDiff.of(name, original.text(), edit.apply(original.text())));
    } else {
      file.change(edit);
    }
    warnings.forEach(warning -> messages.warning(warning, ""));
    if (updates.isEmpty() && failures.isEmpty()) {
      messages.info(name + ": nothing to update");
    }
    failures.forEach(messages::failure);
    return failures.isEmpty();
  }

  /** Packages that are updated together must not be held to each other's old versions. */
  private static Index versionless(List<PackageForm> forms) {
    Index.Builder index = new Index.Builder();
    forms.forEach(
        form ->
            index.add(
                new Entry(
                    form.variable(),
                    form.text("name").orElse(form.variable()),
                    "",
                    "",
                    Upstream.statedBy(form).map(Upstream::identity).orElse(""))));
    return index.build();
  }

  private static Optional<Sexp> definitionOf(SchemeFile file, String variable) {
    return file.forms().stream()
        .filter(form -> PackageForm.variableOf(form).equals(Optional.of(variable)))
        .map(Syntax::value)
        .findFirst();
  }

  private List<PackageForm> select(
      SchemeFile file, String name, List<String> named, List<Failure> failures) {
    List<PackageForm> forms =
        file.forms().stream().flatMap(form -> PackageForm.of(form).stream()).toList();
    Set<String> understood = forms.stream().map(PackageForm::variable).collect(Collectors.toSet());
    Set<String> defined = file.variables();
    for (String variable : named) {
      if (!understood.contains(variable)) {
        Problem problem =
            defined.contains(variable)
                ? new Problem.Refused("left alone, as it is not a plain package form", "")
                : new Problem.Refused(
                    name + " does not define it",
                    Spelling.nearest(variable, defined)
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse(""));
        failures.add(new Failure(variable, problem, List.of()));
      }
    }
    if (named.isEmpty()) {
      file.forms().stream()
          .filter(form -> form.head().equals("define-public"))
          .flatMap(form -> PackageForm.variableOf(form).stream())
          .filter(variable -> !understood.contains(variable))
          .forEach(
              variable ->
                  messages.warning(
                      variable + ": left alone, as it is not a plain package form", ""));
    }
    return forms.stream()
        .filter(form -> named.isEmpty() ? !isPinned(form) : named.contains(form.variable()))
        .toList();
  }

  /** A variable such as {@code python-frob-1.2} exists to stay at its version. */
  private boolean isPinned(PackageForm form) {
    boolean pinned =
        form.text("name")
            .filter(name -> form.variable().matches(Pattern.quote(name) + "-\\d.*"))
            .isPresent();
    if (pinned) {
      messages.info(form.variable() + ": left alone, as its variable names a version");
    }
    return pinned;
  }

  private void report(Refresher.Outcome outcome, boolean named, List<Failure> failures) {
    if (outcome instanceof Refresher.Changed changed) {
      Definition latest = changed.update().latest();
      messages.info(
          changed.update().variable()
              + ": "
              + changed.from()
              + " -> "
              + latest.release().version());
      changed
          .warnings()
          .forEach(
              warning ->
                  messages.warning(
                      changed.update().variable() + ": " + warning.text(), warning.hint()));
      failures.addAll(changed.failures());
    } else if (outcome instanceof Refresher.Failed failed
        && (named || !(failed.failure().problem() instanceof Problem.Refused))) {
      failures.add(failed.failure());
    } else if (outcome instanceof Refresher.Failed failed) {
      messages.warning(Wording.of(failed.failure()).message(), "");
    }
  }
}
