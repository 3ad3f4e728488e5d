package guiximport.build;

import guiximport.catalog.Catalog;
import guiximport.closure.Amending;
import guiximport.closure.Definition;
import guiximport.edit.SchemeFile;
import guiximport.model.Amendment;
import guiximport.text.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** New definitions, which are amended and printed again. */
public final class ImportDraft implements Draft {
  private final List<Definition> definitions;
  private final Function<List<Definition>, String> module;
  private final Catalog catalog;
  private final Lazy<SchemeFile> file;

  /** {@code module} gives the text that holds the definitions. */
  public ImportDraft(
      List<Definition> definitions, Function<List<Definition>, String> module, Catalog catalog) {
    this.definitions = definitions;
    this.module = module;
    this.catalog = catalog;
    this.file = new Lazy<>(() -> SchemeFile.parse(module.apply(definitions), ""));
  }

  /** Dependencies first. */
  public List<Definition> definitions() {
    return definitions;
  }

  @Override
  public SchemeFile file() {
    return file.get();
  }

  @Override
  public Optional<Draft> amended(String variable, List<Amendment> amendments) {
    return Optional.of(
        new ImportDraft(
            definitions.stream()
                .map(
                    definition ->
                        definition.variable().equals(variable)
                            ? Amending.apply(definition, amendments, catalog, definitions)
                            : definition)
                .toList(),
            module,
            catalog));
  }

  @Override
  public Draft with(List<Definition> additions) {
    Set<String> known = definitions.stream().map(Definition::variable).collect(Collectors.toSet());
    return new ImportDraft(
        Stream.concat(
                additions.stream().filter(addition -> !known.contains(addition.variable())),
                definitions.stream())
            .toList(),
        module,
        catalog);
  }
}
