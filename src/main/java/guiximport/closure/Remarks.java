package guiximport.closure;

import static java.util.stream.Collectors.joining;

import guiximport.model.Amendment;
import guiximport.model.CargoInputs;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finishes a definition with what the user must know of its guesses and gaps. */
final class Remarks {
  private final Node node;
  private final List<Note> notes;

  private Remarks(Node node) {
    this.node = node;
    this.notes = new ArrayList<>(node.release.notes());
  }

  static Definition finish(Node node, boolean tests) {
    Remarks remarks = new Remarks(node);
    if (!CargoInputs.areAllOf(node.release)) {
      remarks.onInputs();
      remarks.onMetadata();
    }
    String noTests =
        !tests
            ? ""
            : node.inputs.stream()
                .filter(input -> input.role() == Role.TEST_RUNNER && !input.isListed())
                .map(input -> "needs " + input.variable())
                .findFirst()
                .orElse(node.release.noTests());
    remarks.onAmendments(noTests == null);
    return new Definition(
        node.variable,
        node.name,
        node.release,
        node.requested,
        List.copyOf(node.inputs),
        noTests,
        List.copyOf(remarks.notes));
  }

  private void onInputs() {
    names(input -> input.status() == Input.Status.MISSING && input.isListed())
        .ifPresent(
            names ->
                notes.add(
                    new Note.Warning(
                        "Guix lacks " + names,
                        "use --recursive (-r) to import missing dependencies too",
                        Note.Topic.PROVISION)));
    names(input -> input.omission() == Input.Omission.UNAVAILABLE && input.role().isTest())
        .ifPresent(
            names ->
                notes.add(
                    new Note.Comment(
                        "native-inputs", "The tests also want " + names + ", which Guix lacks.")));
    for (Input input : node.inputs) {
      Dependency dependency = input.dependency();
      String wanted = "needs " + input.name() + " " + dependency.constraint().text();
      if (input.omission() == Input.Omission.CYCLE) {
        warnAndComment(input, input.variable() + " is left out to break a dependency cycle");
      } else if (input.omission() == Input.Omission.UNAVAILABLE && !input.role().isTest()) {
        warnAndComment(input, input.variable() + " is needed too, but is not in Guix");
      } else if (input.status() == Input.Status.MISFIT) {
        notes.add(
            new Note.Warning(
                wanted + ", but Guix has " + input.version(),
                "use --pin-versions to get the versions that upstream asks for",
                Note.Topic.PROVISION));
      } else if (input.status() == Input.Status.IMPORTED
          && !dependency.constraint().allows(input.version())) {
        notes.add(new Note.Warning(wanted + ", but " + input.version() + " was imported", ""));
      }
      if (!dependency.evidence().isEmpty()) {
        notes.add(new Note.Evidence(input.variable(), dependency.evidence()));
      }
    }
  }

  private void onAmendments(boolean tests) {
    for (Amendment amendment : Definition.counting(node.release, node.inputs, tests)) {
      if (!amendment.reason().isEmpty()) {
        notes.add(new Note.Evidence(amendment.change().subject(), amendment.reason()));
      }
      if (amendment.change() instanceof Change.Snippet
          && node.release.source() instanceof Source.Local) {
        notes.add(
            new Note.Warning(
                "needs a snippet, which a local source cannot have: " + amendment.reason(), ""));
      }
    }
  }

  private void warnAndComment(Input input, String text) {
    notes.add(new Note.Warning(text, ""));
    notes.add(new Note.Comment(input.role().field(), text + "."));
  }

  private Optional<String> names(Predicate<Input> test) {
    return Optional.of(
            node.inputs.stream().filter(test).map(Input::variable).collect(joining(", ")))
        .filter(names -> !names.isEmpty());
  }

  private void onMetadata() {
    Release release = node.release;
    String doubt = release.licensing().doubt();
    if (!doubt.isEmpty()) {
      notes.add(new Note.Warning("check the licence. " + doubt, ""));
      notes.add(new Note.Comment("license", doubt));
    }
    if (!release.licensing().evidence().isEmpty()) {
      notes.add(new Note.Evidence("license", release.licensing().evidence()));
    }
    if (!release.texts().doubt().isEmpty()) {
      notes.add(
          new Note.Warning("check the synopsis and description: " + release.texts().doubt(), ""));
      notes.add(
          new Note.Comment(
              "synopsis", "FIXME: Check these texts, as " + release.texts().doubt() + "."));
    } else if (release.texts().synopsis().isEmpty() || release.texts().description().isEmpty()) {
      notes.add(
          new Note.Warning(
              "upstream gives no text for the synopsis and description; please write them", ""));
      notes.add(
          new Note.Comment("synopsis", "FIXME: Write the texts that upstream does not give."));
    }
    if (release.homePage().isEmpty()) {
      notes.add(new Note.Warning("upstream names no home page", ""));
    }
  }
}
