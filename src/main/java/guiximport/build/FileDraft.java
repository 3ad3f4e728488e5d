package guiximport.build;

import guiximport.catalog.Catalog;
import guiximport.closure.Definition;
import guiximport.edit.AmendmentEditor;
import guiximport.edit.Insertion;
import guiximport.edit.SchemeFile;
import guiximport.model.Amendment;
import guiximport.print.Style;
import java.util.List;
import java.util.Optional;

/** A user's file, which is amended by splicing. */
public record FileDraft(SchemeFile file, Style style, Catalog catalog) implements Draft {
  @Override
  public Optional<Draft> amended(String variable, List<Amendment> amendments) {
    AmendmentEditor.Outcome outcome =
        AmendmentEditor.apply(file, variable, amendments, style, catalog);
    return outcome.refused().isEmpty()
        ? Optional.of(new FileDraft(outcome.file(), style, catalog))
        : Optional.empty();
  }

  @Override
  public Draft with(List<Definition> additions) {
    return additions.isEmpty()
        ? this
        : new FileDraft(
            SchemeFile.parse(Insertion.into(file, additions, style, catalog), ""), style, catalog);
  }
}
