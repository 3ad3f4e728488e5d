package guiximport.build;

import guiximport.closure.Definition;
import guiximport.edit.SchemeFile;
import guiximport.model.Amendment;
import java.util.List;
import java.util.Optional;

/** A module as it stands in one round. Amending it gives another; nothing is written. */
public interface Draft {
  SchemeFile file();

  /** Empty if the definition is written in a way that an amendment cannot be spliced into. */
  Optional<Draft> amended(String variable, List<Amendment> amendments);

  /** With further packages, less those that it has. */
  Draft with(List<Definition> additions);
}
