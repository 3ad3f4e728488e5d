package guiximport.closure;

import guiximport.catalog.Catalog;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
import java.util.Optional;

/** The importers of a run, which {@code cli} wires. */
public interface Importers {
  Optional<Ecosystem> ecosystem(String name);

  Importer importer(Ecosystem ecosystem, Flags options, Catalog catalog);
}
