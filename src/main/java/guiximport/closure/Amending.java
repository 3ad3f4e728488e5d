package guiximport.closure;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.Note;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Applies amendments to a definition whose inputs are settled already. */
public final class Amending {
  private Amending() {}

  /** The dependency of an input is taken for a variable: of the catalog, or of {@code imported}. */
  public static Definition apply(
      Definition definition,
      List<Amendment> amendments,
      Catalog catalog,
      List<Definition> imported) {
    List<Input> inputs = new ArrayList<>(definition.inputs());
    List<Note> notes = new ArrayList<>(definition.notes());
    List<Amendment> others = new ArrayList<>();
    String noTests = definition.noTests();
    for (Amendment amendment : amendments) {
      if (amendment.change() instanceof Change.Input change) {
        Input input = input(change.dependency(), catalog, imported);
        if (inputs.stream()
            .noneMatch(
                other ->
                    other.isListed()
                        && other.variable().equals(input.variable())
                        && other.role().field().equals(input.role().field()))) {
          inputs.add(input);
          Stream.of(amendment.comment())
              .filter(text -> !text.isEmpty())
              .forEach(text -> notes.add(new Note.Comment(input.role().field(), text)));
        }
      } else if (amendment.change() instanceof Change.NoTests) {
        noTests = amendment.comment();
      } else {
        others.add(amendment);
      }
    }
    inputs.sort(Comparator.comparing(Input::variable));
    return new Definition(
        definition.variable(),
        definition.name(),
        definition.release().with(others),
        definition.requested(),
        List.copyOf(inputs),
        noTests,
        notes.stream().distinct().toList());
  }

  private static Input input(Dependency dependency, Catalog catalog, List<Definition> imported) {
    String variable = dependency.name();
    return imported.stream()
        .filter(other -> other.variable().equals(variable))
        .findFirst()
        .map(
            other ->
                new Input(
                    dependency,
                    variable,
                    other.name().guix(),
                    other.release().version(),
                    "",
                    Input.Status.IMPORTED,
                    null))
        .orElseGet(
            () ->
                Input.packaged(
                    dependency,
                    catalog.find(variable).orElse(new Entry(variable, variable, "", "", ""))));
  }
}
