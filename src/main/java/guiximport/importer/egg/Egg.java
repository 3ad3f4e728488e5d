package guiximport.importer.egg;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import java.util.List;

/** The {@code egg} subcommand. */
public final class Egg implements Ecosystem {
  @Override
  public String operands() {
    return "EGG[@VERSION]...";
  }

  @Override
  public List<String> examples() {
    return List.of("egg matchable", "egg srfi-1@0.5.1", "egg -r http-client");
  }

  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    return List.of(
        Route.plain(
            definition
                .argument("egg-name")
                .flatMap(value -> definition.evaluate(value.value()))
                .orElse(name)));
  }

  @Override
  public Importer importer(Context context) {
    return new EggImporter(context);
  }
}
