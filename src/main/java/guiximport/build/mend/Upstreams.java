package guiximport.build.mend;

import guiximport.catalog.Catalog;
import guiximport.catalog.PackageForm;
import guiximport.closure.Definition;
import guiximport.importer.Importer;
import guiximport.importer.common.cargo.LockFile;
import guiximport.model.CargoInputs;
import guiximport.model.PackageName;
import guiximport.model.SourceTree;
import java.util.List;
import java.util.Optional;

/** What the mender may ask of the world. None of it fails: it can do without each answer. */
public interface Upstreams {
  Catalog catalog();

  /** The importer of an ecosystem, for its names. */
  Optional<Importer> importer(String ecosystem);

  /** The source's paths, and the text of its manifests. Empty if it cannot be had. */
  Optional<SourceTree> source(PackageForm form);

  /** The crates of a lock file. */
  List<CargoInputs.Crate> crates(LockFile lock);

  /**
   * Imports one of the candidates, if the user asked for {@code -r} and the package's own
   * requirements name it. The definitions come dependencies first, so the last is the candidate's;
   * none if nothing may be imported.
   */
  List<Definition> importRequired(PackageForm form, List<PackageName> candidates);
}
