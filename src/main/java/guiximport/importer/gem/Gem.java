package guiximport.importer.gem;

import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import java.util.List;

/** The {@code gem} subcommand. */
public final class Gem implements Ecosystem {
  @Override
  public String operands() {
    return "GEM[@VERSION]...";
  }

  @Override
  public List<String> examples() {
    return List.of("gem rails", "gem rails@7.0.4", "gem -r -t rspec");
  }

  @Override
  public Importer importer(Context context) {
    return new GemImporter(context);
  }
}
