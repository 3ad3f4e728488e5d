package guiximport.importer.hexpm;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import java.util.List;

/** The {@code hexpm} subcommand. */
public final class Hexpm implements Ecosystem {
  @Override
  public List<String> examples() {
    return List.of("hexpm cowboy", "hexpm ecto@3.13.3", "hexpm -r plug");
  }

  /** Mix's {@code hexpm-uri} also takes a name as Guix writes it. */
  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    return List.of(Route.plain(name.replaceFirst("^(elixir|erlang)-", "").replace('-', '_')));
  }

  @Override
  public Importer importer(Context context) {
    return new HexImporter(context);
  }
}
