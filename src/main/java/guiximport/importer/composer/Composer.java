package guiximport.importer.composer;

import guiximport.catalog.PackageForm;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import java.util.List;

/** The {@code composer} subcommand. */
public final class Composer implements Ecosystem {
  @Override
  public String operands() {
    return "VENDOR/NAME[@VERSION]...";
  }

  @Override
  public List<String> examples() {
    return List.of("composer psr/log", "composer psr/log@1.1.4", "composer -r monolog/monolog");
  }

  @Override
  public List<Route> routesToUpdate(PackageForm definition, String name) {
    return List.of(Route.plain(name.contains("/") ? name : name.replaceFirst("-", "/")));
  }

  @Override
  public Importer importer(Context context) {
    return new ComposerImporter(context);
  }
}
